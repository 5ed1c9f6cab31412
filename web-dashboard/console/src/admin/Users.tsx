import { useState } from "react";
import { useAction, usePages } from "../api/queries";
import { api } from "../api/routes";
import type { Role, User } from "../api/types";
import { Button, Check, Confirm, type Entered, Form, Input, Select } from "../ui/controls";
import { Panel } from "../ui/layout";
import { Failure } from "../ui/notices";
import { PagedTable } from "../ui/Table";
import { Tag } from "../ui/tags";
import { spelled } from "../words/text";

const ROLES: [Role, string][] = [
  ["viewer", "Viewer: sees and hears everything"],
  ["operator", "Operator: also silences and handles"],
  ["administrator", "Administrator: also manages access"],
];

type Rights = Pick<User, "role" | "mayTransmit">;

export const rightsText = ({ role, mayTransmit }: Rights) =>
  spelled(role) + (mayTransmit ? ", may transmit" : "");

export const rightsOf = ({ text, checked }: Entered): Rights => ({
  role: text("role") as Role,
  mayTransmit: checked("mayTransmit"),
});

export function RightsFields({ rights: { role, mayTransmit } }: { rights: Rights }) {
  return (
    <>
      <Select label="Role" name="role" options={ROLES} defaultValue={role} />
      <Check label="May transmit" name="mayTransmit" defaultChecked={mayTransmit} />
    </>
  );
}

function UserForm({ user, onDone }: { user: User | null; onDone: () => void }) {
  const save = useAction("users", (entered: Entered) => {
    const password = String(entered.data.get("password") ?? "");
    return user
      ? api.users.change(user.name, {
          ...rightsOf(entered),
          disabled: entered.checked("disabled"),
          password: password || undefined,
        })
      : api.users.add({ name: entered.text("name"), password, ...rightsOf(entered) });
  });
  const enter = (entered: Entered) =>
    save.mutate(entered, { onSuccess: user ? onDone : entered.clear });
  return (
    <Form onEnter={enter}>
      {!user && <Input label="Name" name="name" required />}
      {user?.source !== "oidc" && (
        <Input
          label={user ? "New password" : "Password"}
          placeholder={user ? "Unchanged" : undefined}
          name="password"
          type="password"
          autoComplete="new-password"
          required={!user}
        />
      )}
      <RightsFields rights={user ?? { role: "operator", mayTransmit: false }} />
      {user && <Check label="Disabled" name="disabled" defaultChecked={user.disabled} />}
      <Failure error={save.error} />
      <div className="row">
        <button type="submit" className="primary" disabled={save.isPending}>
          {user ? "Save" : "Add user"}
        </button>
        {user && <Button onClick={onDone}>Cancel</Button>}
      </div>
    </Form>
  );
}

export function Users() {
  const pages = usePages(["users"], api.users.list);
  const remove = useAction("users", api.users.remove);
  const [chosen, choose] = useState<User | null>(null);
  return (
    <div className="split">
      <Panel label="Users">
        <Failure error={remove.error} />
        <PagedTable
          pages={pages}
          rowKey={({ name }) => name}
          rowClass={({ name }) => (name === chosen?.name ? "current" : undefined)}
          empty="There are no users."
          columns={{
            Name: ({ name, disabled }) => (
              <>
                <strong>{name}</strong> {disabled && <Tag colour="plain">Disabled</Tag>}
              </>
            ),
            Rights: rightsText,
            "Signs in with": ({ source }) => (source === "oidc" ? "Single sign-on" : "A password"),
            Actions: (user) => (
              <span className="row">
                <Button
                  className="small"
                  aria-label={`Edit ${user.name}`}
                  onClick={() => choose(user)}
                >
                  Edit
                </Button>
                <Confirm
                  label="Delete"
                  what={user.name}
                  onConfirm={() => remove.mutate(user.name)}
                />
              </span>
            ),
          }}
        />
      </Panel>
      <Panel title={chosen ? `Edit ${chosen.name}` : "Add a user"} padded>
        <UserForm key={chosen?.name} user={chosen} onDone={() => choose(null)} />
      </Panel>
    </div>
  );
}
