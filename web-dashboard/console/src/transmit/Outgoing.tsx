import { Link } from "wouter";
import { useAction, usePages } from "../api/queries";
import { api } from "../api/routes";
import type { Transmission } from "../api/types";
import { typeText } from "../calls/kinds";
import { useNow } from "../live/clock";
import { Sentence } from "../registers/Names";
import { useRights } from "../session/session";
import { Button } from "../ui/controls";
import { Empty, Failure, Loaded } from "../ui/notices";
import { More } from "../ui/Table";
import { Time } from "../ui/Time";
import { type Colour, OriginTag, Tag } from "../ui/tags";
import { frequencyText } from "../words/text";
import { countdown } from "../words/time";

/** Null for the states in which nothing went, or will go, on the air. */
const STATES: Record<Transmission["state"], [Colour, string] | null> = {
  draft: null,
  discarded: null,
  polling: ["info", "Polling"],
  "no-poll-reply": ["fault", "No reply to the poll"],
  queued: ["info", "Waiting for the site"],
  sent: ["good", "Sent"],
  failed: ["fault", "Failed"],
  answered: ["good", "Answered"],
  unanswered: ["fault", "No reply"],
};

function Item({ call, brief }: { call: Transmission; brief: boolean }) {
  const { draft, state, dueAt } = call;
  const now = useNow();
  const { name } = useRights();
  const decide = useAction("transmissions", (send: boolean) =>
    (send ? api.transmissions.confirm : api.transmissions.discard)(call.id),
  );
  const look = STATES[state];
  if (!look) return null;
  return (
    <li>
      <div>
        <p className="row">
          <Tag colour={look[0]} filled={look[0] === "fault"}>
            {look[1]}
          </Tag>
          {call.heardBackAt && <Tag colour="good">Heard back</Tag>}
          <OriginTag origin={draft.origin} />
          {state === "sent" && dueAt && <small>Awaiting a reply, {countdown(dueAt, now)}</small>}
        </p>
        <p>{brief ? typeText(draft.type) : <Sentence text={draft.summary} />}</p>
        <small className="muted">
          <Time at={call.sentAt ?? draft.at} /> · {draft.site} · {frequencyText(draft.frequencyKhz)}{" "}
          · {draft.by ?? "automatic"}
        </small>
        {call.failure && <p className="ink fault">{call.failure}</p>}
        {call.reply && (
          <p>
            <Link href={`/calls/${call.replyCallId}`}>Reply</Link>: <Sentence text={call.reply} />
          </p>
        )}
        {state === "no-poll-reply" && draft.by === name && (
          <p className="row">
            <Button onClick={() => decide.mutate(false)}>Discard</Button>
            <Button onClick={() => decide.mutate(true)}>Transmit regardless</Button>
          </p>
        )}
        <Failure error={decide.error} />
      </div>
    </li>
  );
}

/** Our own calls and what became of them: those of one incident, or all. */
export function Outgoing({ incidentId }: { incidentId?: string }) {
  const pages = usePages(["transmissions", incidentId], (cursor) =>
    api.transmissions.list({ incidentId, cursor }),
  );
  return (
    <Loaded query={pages}>
      {(calls) =>
        calls.some(({ state }) => STATES[state]) || pages.hasNextPage ? (
          <>
            <ul className="lines outgoing" aria-label="Our calls">
              {calls.map((call) => (
                <Item key={call.id} call={call} brief={incidentId !== undefined} />
              ))}
            </ul>
            <More pages={pages} />
          </>
        ) : (
          !incidentId && <Empty>Nothing has been sent.</Empty>
        )
      }
    </Loaded>
  );
}
