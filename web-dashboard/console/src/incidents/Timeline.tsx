import { AlarmClock, MessageSquare, RadioTower, Send, UserRound } from "lucide-react";
import { Link } from "wouter";
import { useAction } from "../api/queries";
import { api } from "../api/routes";
import type { Case, Entry } from "../api/types";
import { CallAudio } from "../calls/CallAudio";
import { Sentence } from "../registers/Names";
import { useRights } from "../session/session";
import { Form } from "../ui/controls";
import { Panel } from "../ui/layout";
import { Failure } from "../ui/notices";
import { Time } from "../ui/Time";
import { foldRelays } from "./runs";

const ICONS = {
  call: RadioTower,
  action: UserRound,
  note: MessageSquare,
  timer: AlarmClock,
  transmission: Send,
};

const keyOf = ({ at, kind, callId, text }: Entry) => `${at} ${kind} ${callId ?? text}`;

function Line({ entry }: { entry: Entry }) {
  const Icon = ICONS[entry.kind];
  return (
    <li className={entry.kind}>
      <Icon className="muted" role="img" aria-label={entry.kind} />
      <div>
        <small className="muted">
          <Time at={entry.at} /> {entry.by && <strong>{entry.by}</strong>}
        </small>
        <p>{entry.kind === "call" ? <Sentence text={entry.text} /> : entry.text}</p>
        {entry.callId && (
          <div className="row call-tools">
            <Link href={`/calls/${entry.callId}`}>Details</Link>
            <CallAudio callId={entry.callId} />
          </div>
        )}
      </div>
    </li>
  );
}

function Relays({ run }: { run: Entry[] }) {
  return (
    <li>
      <details>
        <summary>
          <strong>{run.length} relays</strong>, the latest at <Time at={run.at(-1)?.at ?? ""} />
        </summary>
        <ol className="lines">
          {run.toReversed().map((entry) => (
            <Line key={keyOf(entry)} entry={entry} />
          ))}
        </ol>
      </details>
    </li>
  );
}

function NewNote({ id }: { id: string }) {
  const add = useAction("incidents", (text: string) => api.incidents.addNote(id, { text }));
  return (
    <Form
      className="new-note padded"
      onEnter={({ text, clear }) => add.mutate(text("note"), { onSuccess: clear })}
    >
      <input name="note" aria-label="Note" placeholder="Write a note" autoComplete="off" required />
      <button type="submit" disabled={add.isPending}>
        Add note
      </button>
      <Failure error={add.error} />
    </Form>
  );
}

export function Timeline({ found: { incident, timeline } }: { found: Case }) {
  const { operate } = useRights();
  return (
    <Panel title="Timeline" tools={<span className="muted">Newest first, UTC</span>}>
      {operate && <NewNote id={incident.id} />}
      <ol className="lines timeline">
        {foldRelays(timeline)
          .toReversed()
          .map(([first, ...rest]) => {
            if (!first) return null;
            return rest.length ? (
              <Relays key={keyOf(first)} run={[first, ...rest]} />
            ) : (
              <Line key={keyOf(first)} entry={first} />
            );
          })}
      </ol>
    </Panel>
  );
}
