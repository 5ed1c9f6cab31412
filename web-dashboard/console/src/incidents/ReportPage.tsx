import { Printer } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import type { Case } from "../api/types";
import { clock } from "../live/clock";
import { Sentence } from "../registers/Names";
import { useRights } from "../session/session";
import { Button } from "../ui/controls";
import { Facts } from "../ui/layout";
import { Loaded } from "../ui/notices";
import { Table } from "../ui/Table";
import { FullDates, Time } from "../ui/Time";
import { Damaged } from "../ui/tags";
import { capitalised } from "../words/text";
import { fullTime } from "../words/time";
import { IncidentTags } from "./Casualty";
import { casualtyLabel, useCase } from "./incidents";
import { CaseChart, CaseFacts, HeardBy, Track } from "./particulars";

function Report({ found }: { found: Case }) {
  const { incident, station, timeline } = found;
  const { name } = useRights();
  const [madeAt] = useState(clock.get());
  return (
    <article className="report stack" data-theme="day">
      <h1>Incident report: {casualtyLabel(incident)}</h1>
      <p className="row">
        <IncidentTags incident={incident} />
      </p>
      {incident.origin !== "live" && (
        <strong>This was {incident.origin} traffic, and not a real distress.</strong>
      )}
      <div className="report-facts">
        <Facts
          facts={[
            ["MMSI", <Damaged key="mmsi" text={incident.casualtyText ?? "Not given"} />],
            ["Call sign", station?.callSign],
            ["Flag", station?.flagState],
            ["Nature", capitalised(incident.nature ?? "not given")],
            ["Position", <Damaged key="position" text={incident.positionText ?? "Not given"} />],
            ["Owner", incident.owner],
          ]}
        />
        <div className="stack">
          <CaseFacts found={found} />
        </div>
      </div>
      <div className="report-chart">
        <CaseChart found={found} />
      </div>
      <h2>Timeline</h2>
      <Table
        rows={timeline.map((entry, place) => ({ ...entry, place }))}
        rowKey={({ place }) => String(place)}
        empty=""
        wide="What happened"
        columns={{
          UTC: ({ at }) => <Time at={at} />,
          By: ({ by }) => by,
          "What happened": ({ kind, text }) =>
            kind === "call" ? <Sentence text={text} /> : kind === "note" ? `Note: ${text}` : text,
        }}
      />
      <h2>Positions</h2>
      <Track track={found.track} />
      <h2>Receptions</h2>
      <HeardBy hearings={found.heardBy} />
      <small className="muted">
        Made by {name} on {fullTime(madeAt)}. All times are UTC. Incident {incident.id}.
      </small>
    </article>
  );
}

export function ReportPage({ params: { id } }: { params: { id: string } }) {
  return (
    <>
      <p className="row padded not-printed">
        <Link className="button" href={`/incidents/${id}`}>
          Back to the incident
        </Link>
        <Button className="primary" onClick={() => print()}>
          <Printer /> Print
        </Button>
      </p>
      <FullDates value={true}>
        <Loaded query={useCase(id)}>{(found) => <Report found={found} />}</Loaded>
      </FullDates>
    </>
  );
}
