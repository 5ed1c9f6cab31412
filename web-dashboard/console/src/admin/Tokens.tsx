import { useAction, usePages } from "../api/queries";
import { api } from "../api/routes";
import { clock } from "../live/clock";
import { Confirm, type Entered, Form, Input, Select } from "../ui/controls";
import { Panel } from "../ui/layout";
import { Failure, Notice } from "../ui/notices";
import { PagedTable } from "../ui/Table";
import { Time } from "../ui/Time";
import { Tag } from "../ui/tags";
import { millis } from "../words/time";
import { RightsFields, rightsOf, rightsText } from "./Users";

function NewToken() {
  const issue = useAction("tokens", (entered: Entered) => {
    const days = Number(entered.text("days"));
    const expiresAt = days ? new Date(clock.get() + days * 86_400_000).toISOString() : undefined;
    return api.tokens.issue({ name: entered.text("name"), expiresAt, ...rightsOf(entered) });
  });
  return (
    <Form onEnter={(entered) => issue.mutate(entered, { onSuccess: entered.clear })}>
      <Input label="Name" name="name" hint="The system that will use it." required />
      <RightsFields rights={{ role: "viewer", mayTransmit: false }} />
      <Select
        label="Expires"
        name="days"
        options={[
          ["365", "In a year"],
          ["30", "In 30 days"],
          ["1", "In a day"],
          ["", "Never"],
        ]}
      />
      <div>
        <button type="submit" className="primary" disabled={issue.isPending}>
          Issue token
        </button>
      </div>
      <Failure error={issue.error} />
      {issue.data && (
        <Notice tone="good">
          <p>Copy the secret of {issue.data.token.name} now. It is not shown again.</p>
          <code className="secret mono">{issue.data.secret}</code>
        </Notice>
      )}
    </Form>
  );
}

export function Tokens() {
  const pages = usePages(["tokens"], api.tokens.list);
  const revoke = useAction("tokens", api.tokens.revoke);
  return (
    <div className="split">
      <Panel label="Tokens">
        <Failure error={revoke.error} />
        <PagedTable
          pages={pages}
          rowKey={({ id }) => id}
          empty="There are no tokens."
          columns={{
            Name: ({ name }) => <strong>{name}</strong>,
            Rights: rightsText,
            "Issued (UTC)": ({ createdAt, createdBy }) => (
              <>
                <Time at={createdAt} /> by {createdBy}
              </>
            ),
            Expires: ({ expiresAt }) => (expiresAt ? <Time at={expiresAt} /> : "Never"),
            Action: ({ id, name, revokedAt, expiresAt }) =>
              revokedAt || (expiresAt && millis(expiresAt) < clock.get()) ? (
                <Tag colour="plain">{revokedAt ? "Revoked" : "Expired"}</Tag>
              ) : (
                <Confirm label="Revoke" what={name} onConfirm={() => revoke.mutate(id)} />
              ),
          }}
        />
      </Panel>
      <Panel title="Issue a token" padded>
        <NewToken />
      </Panel>
    </div>
  );
}
