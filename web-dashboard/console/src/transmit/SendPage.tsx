import { useSearchParams } from "wouter";
import { useRights } from "../session/session";
import { Page, Panel } from "../ui/layout";
import { Failure, Notice } from "../ui/notices";
import { Composer } from "./Composer";
import { Drafted } from "./Drafted";
import { Outgoing } from "./Outgoing";
import { useDrafting, useOwnStation } from "./transmissions";

export function SendPage() {
  const [search] = useSearchParams();
  const { transmit } = useRights();
  const station = useOwnStation().data;
  const drafting = useDrafting();
  const identity = station?.mmsis[0] && (
    <span className="muted">
      Our MMSI is {station.mmsis[0]}. Test calls to us are {station.answerTests ? "" : "not "}
      answered automatically.
    </span>
  );
  return (
    <Page title="Send" tools={identity}>
      <div className="split send">
        <Panel title="Compose a call" padded>
          {station?.mmsis.length === 0 && (
            <Notice tone="fault">This station has no MMSI, so nothing can be sent.</Notice>
          )}
          {station?.transmitters.length === 0 && (
            <Notice tone="fault">No site has a transmitter, so nothing can be sent.</Notice>
          )}
          {transmit ? (
            <Composer
              key={String(search)}
              initial={Object.fromEntries(search)}
              hidden={drafting.draft !== undefined}
              onComposed={drafting.start}
            />
          ) : (
            <p className="muted">You do not have the right to transmit.</p>
          )}
          <Failure error={drafting.error} />
          <Drafted drafting={drafting} />
        </Panel>
        <Panel title="Sent">
          <Outgoing />
        </Panel>
      </div>
    </Page>
  );
}
