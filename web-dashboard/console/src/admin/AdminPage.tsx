import { Redirect } from "wouter";
import { usePages } from "../api/queries";
import { api } from "../api/routes";
import { useRights } from "../session/session";
import { Filters, TIME_FILTERS, useFilters } from "../ui/Filters";
import { Page, Panel, Tabs } from "../ui/layout";
import { Notice } from "../ui/notices";
import { PagedTable } from "../ui/Table";
import { Time } from "../ui/Time";
import { Tag } from "../ui/tags";
import { Tokens } from "./Tokens";
import { Users } from "./Users";

const FILTERS = [{ name: "actor", label: "Who" }, ...TIME_FILTERS];

function Audit() {
  const filters = useFilters(FILTERS);
  const pages = usePages(["audit", filters], (cursor) => api.audit({ ...filters, cursor }));
  return (
    <>
      <Filters filters={FILTERS} onSearch={() => pages.refetch()} />
      <Panel label="Audit log" className="grows">
        <PagedTable
          pages={pages}
          rowKey={({ id }) => String(id)}
          empty="Nothing matches."
          wide="Request"
          columns={{
            UTC: ({ at }) => <Time at={at} />,
            Who: ({ actor }) => actor,
            From: ({ address }) => address,
            Request: ({ method, path, note }) => (
              <>
                <span className="mono">{`${method} ${path}`}</span>{" "}
                <span className="muted">{note}</span>
              </>
            ),
            Result: ({ status }) =>
              status === null ? (
                "Unknown: the caller left"
              ) : status < 400 ? (
                "Done"
              ) : (
                <Tag colour="fault">Refused, {status}</Tag>
              ),
          }}
        />
      </Panel>
    </>
  );
}

const PARTS = new Map([
  ["users", Users],
  ["tokens", Tokens],
  ["audit", Audit],
]);

const TABS: [string, string][] = [
  ["/admin/users", "Users"],
  ["/admin/tokens", "Tokens"],
  ["/admin/audit", "Audit log"],
];

export function AdminPage({ params: { part = "" } }: { params: { part?: string } }) {
  const { administer } = useRights();
  const Part = PARTS.get(part);
  if (!Part) return <Redirect to="/admin/users" replace />;
  return (
    <Page title="Administration" tools={<Tabs label="Administration" tabs={TABS} />}>
      {administer ? <Part /> : <Notice tone="info">This needs the administrator role.</Notice>}
    </Page>
  );
}
