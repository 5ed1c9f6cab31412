import { useState } from "react";
import { Problem } from "../api/http";
import type { CallType, Case } from "../api/types";
import { useRights } from "../session/session";
import { Composer } from "../transmit/Composer";
import { Drafted } from "../transmit/Drafted";
import { Outgoing } from "../transmit/Outgoing";
import { useDrafting } from "../transmit/transmissions";
import { Button } from "../ui/controls";
import { Failure } from "../ui/notices";
import { positionText } from "../words/place";
import { shortTime } from "../words/time";

/** The first of the two actions that send a call. It only makes a draft. */
export function Answer({ found: { incident, timeline } }: { found: Case }) {
  const { transmit } = useRights();
  const drafting = useDrafting();
  const [byHand, setByHand] = useState(false);
  const incidentId = incident.id;
  const heard = (type: string) => timeline.some((entry) => entry.type === type);
  const offered = drafting.error instanceof Problem && drafting.error.offer !== null;

  const choice = (type: CallType, words: string, isDue = false) => (
    <Button
      className={isDue ? "filled distress" : ""}
      disabled={drafting.isPending || drafting.draft !== undefined}
      onClick={() => {
        setByHand(false);
        drafting.start({ type, incidentId });
      }}
    >
      {words}…
    </Button>
  );

  if (incident.origin === "replayed") return null;
  const isDue = incident.window !== null && !incident.doubtful;
  return (
    <>
      {!transmit && <p className="muted">You do not have the right to transmit.</p>}
      {transmit && incident.state !== "closed" && (
        <div className="answers">
          {heard("distress-alert") && choice("distress-ack", "Acknowledge", isDue)}
          {heard("distress-relay") &&
            choice("distress-relay-ack", "Acknowledge relay", isDue && !heard("distress-alert"))}
          {choice("distress-relay", "Relay")}
          <Button
            className={offered ? "primary" : ""}
            aria-expanded={byHand}
            disabled={drafting.draft !== undefined}
            onClick={() => setByHand(!byHand)}
          >
            Relay by hand…
          </Button>
        </div>
      )}
      {byHand && (
        <Composer
          hidden={drafting.draft !== undefined}
          fixedType="distress-relay"
          initial={{
            casualty: incident.casualty ?? "",
            nature: incident.nature ?? "",
            position: incident.position ? positionText(incident.position, 4) : "",
            time: incident.fixAt ? shortTime(incident.fixAt) : "",
          }}
          onComposed={(call) => drafting.start({ ...call, incidentId })}
        />
      )}
      <Failure error={drafting.error} />
      <Drafted drafting={drafting} onSent={() => setByHand(false)} />
      <Outgoing incidentId={incidentId} />
    </>
  );
}
