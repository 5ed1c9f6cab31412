import { useAction } from "../api/queries";
import { api } from "../api/routes";
import type { Receiver } from "../api/types";
import { useRights } from "../session/session";
import { Confirm } from "../ui/controls";
import { Page, Panel } from "../ui/layout";
import { Failure, Loaded, Notice } from "../ui/notices";
import { Table } from "../ui/Table";
import { Age } from "../ui/Time";
import { OriginTag } from "../ui/tags";
import { positionText } from "../words/place";
import { counted, distinct, frequencyText, percent } from "../words/text";
import { hears } from "./health";
import { Condition, Platform } from "./Platform";
import { type Site, sitesOf, useReceivers } from "./sites";
import "./receivers.css";

const QUIETEST_DBFS = -90;

function Level({ audio }: { audio: Receiver["status"]["audio"] }) {
  if (!audio) return "–";
  const share = (dbfs: number) => `${100 * Math.min(1, Math.max(0, 1 - dbfs / QUIETEST_DBFS))}%`;
  return (
    <span className="nowrap">
      <span className="level" aria-hidden="true">
        <span style={{ width: share(audio.levelDbfs) }} />
        <span style={{ width: share(audio.noiseFloorDbfs) }} />
      </span>
      {Math.round(audio.levelDbfs)}{" "}
      <span className="muted">/ {Math.round(audio.noiseFloorDbfs)}</span>
    </span>
  );
}

function siteFacts({ position, latest: { status } }: Site): string {
  const { antennaHeightM, clockOffsetSeconds: offset, spool } = status;
  return [
    position && positionText(position, 1),
    antennaHeightM && `antenna ${antennaHeightM} m`,
    offset !== null && `clock ${offset < -0.05 ? "−" : "+"}${Math.abs(offset).toFixed(1)} s`,
    spool &&
      `spool ${counted(spool.records, "record")}, ${percent(spool.bytes / spool.limitBytes)}`,
    spool?.discarded && `${spool.discarded} discarded`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function SitePanel({ site }: { site: Site }) {
  const { administer } = useRights();
  const retire = useAction("receivers", api.receivers.retire);
  return (
    <Panel
      title={site.name}
      className="site"
      tools={
        <>
          <span className="muted">{siteFacts(site)}</span>
          <OriginTag origin={site.origin} />
        </>
      }
    >
      <Failure error={retire.error} />
      <Table
        rows={site.receivers}
        rowKey={({ id }) => id}
        rowClass={({ state }) => (state === "working" ? undefined : "washed fault")}
        empty=""
        columns={{
          Receiver: ({ frequencyKhz, receiver, status }) => (
            <>
              <strong>{frequencyText(frequencyKhz)}</strong>{" "}
              <span className="muted">
                {[
                  !receiver.replace("channel", "Ch").includes(frequencyText(frequencyKhz)) &&
                    receiver,
                  status.canTransmit && "transmits",
                ]
                  .filter(Boolean)
                  .join(", ")}
              </span>
            </>
          ),
          State: ({ id, receiver, state, problems, lastSeenAt }) => (
            <>
              <Condition state={state} /> {problems.join(" ")}{" "}
              {state === "silent" && <Age at={lastSeenAt} />}
              {state === "silent" && administer && (
                <Confirm label="Retire" what={receiver} onConfirm={() => retire.mutate(id)} />
              )}
            </>
          ),
          "Level / floor, dBFS": ({ status }) => <Level audio={status.audio} />,
          Clipped: ({ status: { audio } }) => (audio ? percent(audio.clippedFraction) : "–"),
          Dropped: ({ status }) => status.audio?.droppedSamples ?? "–",
          "Last heard": ({ status }) => (status.lastCallAt ? <Age at={status.lastCallAt} /> : "–"),
          "Self-test": ({ lastSelfTestAt: at, status }) =>
            at ? <Age at={at} /> : status.selfTestIntervalSeconds ? "Not yet" : "Off",
        }}
      />
    </Panel>
  );
}

/** Whether each frequency is watched at all, which matters more than any one receiver. */
function Frequencies() {
  const receivers = useReceivers().data ?? [];
  const frequencies = distinct(receivers.map((r) => r.frequencyKhz)).sort((a, b) => a - b);
  return (
    <ul className="row" aria-label="Frequencies">
      {frequencies.map((khz) => {
        const tuned = receivers.filter(({ frequencyKhz }) => frequencyKhz === khz);
        const hearing = tuned.filter(hears).length;
        return (
          <li key={khz} className={hearing < tuned.length ? "frequency fault" : "frequency plain"}>
            <strong>{frequencyText(khz)}</strong>{" "}
            {hearing ? `${hearing} of ${tuned.length} hearing` : <b>Not watched</b>}
          </li>
        );
      })}
    </ul>
  );
}

export function ReceiversPage() {
  return (
    <Page title="Receivers" tools={<Frequencies />}>
      <div className="split receivers">
        <div className="column scrolls">
          <Loaded query={useReceivers()}>
            {(receivers) =>
              receivers.length === 0 ? (
                <Notice tone="fault">
                  No receiver has reported, so nothing on the air can be heard. Start a site's edge.
                </Notice>
              ) : (
                sitesOf(receivers).map((site) => (
                  <SitePanel key={`${site.name} ${site.origin}`} site={site} />
                ))
              )
            }
          </Loaded>
        </div>
        <Platform />
      </div>
    </Page>
  );
}
