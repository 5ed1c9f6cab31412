import type { Case, Fix, Hearing } from "../api/types";
import { Chart } from "../chart/Chart";
import { joined } from "../chart/content";
import { useSiteLayer } from "../receivers/sites";
import { useAreaFigures } from "../registers/Areas";
import { type Fact, Facts } from "../ui/layout";
import { Notice } from "../ui/notices";
import { Table } from "../ui/Table";
import { Age, Time } from "../ui/Time";
import { capitalised, decibels, frequencyText } from "../words/text";
import { duration } from "../words/time";
import { incidentLayer } from "./chartLayer";

const moment = (at: string | null) =>
  at && (
    <>
      <Time at={at} />{" "}
      <span className="muted not-printed">
        · <Age at={at} />
      </span>
    </>
  );

export function CaseFacts({ found: { incident, station } }: { found: Case }) {
  const { responsibility: area } = incident;
  return (
    <>
      {incident.positionDoubt && <Notice tone="fault">{incident.positionDoubt}</Notice>}
      <Facts
        facts={[
          ["First heard", moment(incident.openedAt)],
          ["Last heard", moment(incident.lastHeardAt)],
          ["Position at", incident.position && (moment(incident.fixAt) ?? "No time was given")],
          ["Answered", moment(incident.answeredAt)],
          ["Closed", moment(incident.closedAt)],
          ["Area", area && `${area.name} (${area.ours ? "ours" : "a neighbour's"})`],
          ["Station", station && capitalised(station.kind) + (station.name ? "" : ", not listed")],
          ["Phone", station?.phone],
          ["E-mail", station?.email],
          ...(station?.others ?? []).map(({ label, value }): Fact => [label, value]),
        ]}
      />
    </>
  );
}

export function CaseChart({ found: { incident, track } }: { found: Case }) {
  const { marks, figures, points } = joined([
    incidentLayer(incident, track),
    useSiteLayer(incident.sites),
  ]);
  return (
    <Chart
      marks={marks}
      figures={[...figures, ...useAreaFigures()]}
      focus={{ key: `${points.length}`, points }}
    />
  );
}

export const Track = ({ track }: { track: Fix[] }) => (
  <Table
    rows={track.toReversed()}
    rowKey={({ callId }) => callId}
    empty="No call gave a position."
    columns={{
      Position: ({ positionText }) => <span className="nowrap">{positionText}</span>,
      Taken: ({ fixAt }) => (fixAt ? <Time at={fixAt} /> : "Not given"),
      Heard: ({ heardAt }) => <Time at={heardAt} />,
      "Age then": ({ ageSeconds }) => (ageSeconds === null ? "–" : duration(ageSeconds * 1000)),
    }}
  />
);

export const HeardBy = ({ hearings }: { hearings: Hearing[] }) => (
  <Table
    rows={hearings}
    rowKey={({ site, frequencyKhz, direct }) => `${site} ${frequencyKhz} ${direct}`}
    empty="No site."
    columns={{
      "Heard by": ({ site }) => site,
      On: ({ frequencyKhz }) => frequencyText(frequencyKhz),
      From: ({ direct }) => (direct ? "The casualty" : "Others"),
      Copies: ({ receptions }) => receptions,
      "Best S/N": ({ bestSnrDb }) => decibels(bestSnrDb),
      Last: ({ lastHeardAt }) => <Time at={lastHeardAt} />,
    }}
  />
);
