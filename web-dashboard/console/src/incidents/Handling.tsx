import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { Problem } from "../api/http";
import { useAction } from "../api/queries";
import { api } from "../api/routes";
import type { Case, Incident, Outcome } from "../api/types";
import { useRights } from "../session/session";
import { Button, Check, type Entered, Form, Input, Select } from "../ui/controls";
import { Failure, Notice } from "../ui/notices";
import { clockTime } from "../words/time";
import { OUTCOMES } from "./Casualty";
import { casualtyLabel, useOpenIncidents } from "./incidents";

export function Owner({ incident: { id, version, owner, state } }: { incident: Incident }) {
  const { name, operate } = useRights();
  const assign = useAction("incidents", (to: string | null) =>
    api.incidents.assign(id, { version, owner: to }),
  );
  const isMine = owner === name;
  return (
    <>
      <Failure error={assign.error} />
      <span className="muted">
        {owner ? (
          <>
            Owner: <strong>{owner}</strong>
          </>
        ) : (
          "No owner"
        )}
      </span>
      {operate && state !== "closed" && (
        <Button disabled={assign.isPending} onClick={() => assign.mutate(isMine ? null : name)}>
          {isMine ? "Release" : owner ? "Take over" : "Take it"}
        </Button>
      )}
    </>
  );
}

interface ChangeProps {
  incident: Incident;
  verb: string;
  act: (version: number, entered: Entered) => Promise<Case>;
  onDone: () => void;
  children: ReactNode;
}

/**
 * Quotes the version from when the form was opened. The page itself follows a colleague's change,
 * so quoting the latest would overwrite something that this operator may not have noticed.
 */
function Change({ incident, verb, act, onDone, children }: ChangeProps) {
  const [, navigate] = useLocation();
  const [opened] = useState(incident.version);
  const [warned, setWarned] = useState(false);
  const change = useAction("incidents", (entered: Entered) =>
    act(warned ? incident.version : opened, entered),
  );
  const onSuccess = (result: Case) => {
    onDone();
    if (result.incident.id !== incident.id) navigate(`/incidents/${result.incident.id}`);
  };
  const onError = (error: Error) => setWarned(error instanceof Problem && error.status === 409);
  return (
    <Form aria-label={verb} onEnter={(entered) => change.mutate(entered, { onSuccess, onError })}>
      {children}
      <Failure error={change.error} />
      <div className="row">
        <button type="submit" className="primary" disabled={change.isPending}>
          {verb}
        </button>
        <Button onClick={onDone}>Cancel</Button>
      </div>
    </Form>
  );
}

interface FormProps {
  found: Case;
  onDone: () => void;
}

function Close({ found: { incident }, onDone }: FormProps) {
  const close = (version: number, { text, optional }: Entered) =>
    api.incidents.close(incident.id, {
      version,
      outcome: text("outcome") as Outcome,
      note: optional("note"),
    });
  return (
    <Change {...{ incident, onDone }} verb="Close incident" act={close}>
      {incident.state === "open" && (
        <Notice tone="fault">Nobody has answered this casualty.</Notice>
      )}
      <Select
        label="Outcome"
        name="outcome"
        options={[["", "Choose…"], ...Object.entries(OUTCOMES)]}
        required
        autoFocus
      />
      <Input label="Closing note" name="note" />
    </Change>
  );
}

function Merge({ found: { incident }, onDone }: FormProps) {
  // As they were when offered, for the same reason that the version is.
  const [others] = useState(
    useOpenIncidents().incidents.filter(
      (o) => o.id !== incident.id && o.origin === incident.origin,
    ),
  );
  const merge = (version: number, { text }: Entered) => {
    const otherVersion = others.find(({ id }) => id === text("other"))?.version ?? 0;
    return api.incidents.merge(incident.id, { version, other: text("other"), otherVersion });
  };
  const words = (other: Incident) =>
    [casualtyLabel(other), other.nature, other.positionText, clockTime(other.openedAt)]
      .filter(Boolean)
      .join(", ");
  if (others.length === 0) return <p className="muted">There is no other open incident.</p>;
  return (
    <Change {...{ incident, onDone }} verb="Merge into this one" act={merge}>
      <Select
        label="The same casualty is also"
        name="other"
        options={[["", "Choose…"], ...others.map((other) => [other.id, words(other)] as const)]}
        required
        autoFocus
      />
    </Change>
  );
}

function Split({ found: { incident, timeline }, onDone }: FormProps) {
  const split = (version: number, { data }: Entered) =>
    api.incidents.split(incident.id, { version, callIds: data.getAll("call").map(String) });
  const calls = new Map(timeline.filter((e) => e.kind === "call").map((e) => [e.callId, e]));
  return (
    <Change {...{ incident, onDone }} verb="Move to a new incident" act={split}>
      <fieldset className="field split-calls">
        <legend>Calls that are about another casualty</legend>
        {[...calls].map(([id, { at, text }]) => (
          <Check key={id} name="call" value={id ?? ""} label={`${clockTime(at)} ${text}`} />
        ))}
      </fieldset>
    </Change>
  );
}

const FORMS = { Close, Merge, Split };

export function Handling({ found }: { found: Case }) {
  const { id, version, state, callIds } = found.incident;
  const [open, setOpen] = useState<keyof typeof FORMS | null>(null);
  const reopen = useAction("incidents", () => api.incidents.reopen(id, { version }));
  const OpenForm = open && FORMS[open];
  const choice = (name: keyof typeof FORMS) => (
    <Button aria-expanded={open === name} onClick={() => setOpen(open === name ? null : name)}>
      {name}…
    </Button>
  );
  return (
    <>
      <div className="row">
        {state === "closed" ? (
          <Button onClick={() => reopen.mutate(undefined)}>Reopen</Button>
        ) : (
          <>
            {choice("Close")} {choice("Merge")} {callIds.length > 1 && choice("Split")}
          </>
        )}
      </div>
      <Failure error={reopen.error} />
      {OpenForm && <OpenForm found={found} onDone={() => setOpen(null)} />}
    </>
  );
}
