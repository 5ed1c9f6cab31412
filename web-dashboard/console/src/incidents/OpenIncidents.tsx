import { ArrowRight, ShieldCheck } from "lucide-react";
import { Link } from "wouter";
import type { Incident } from "../api/types";
import { useNow } from "../live/clock";
import { lapse } from "../live/stream";
import { Panel } from "../ui/layout";
import { Failure } from "../ui/notices";
import { useStore } from "../ui/store";
import { Age } from "../ui/Time";
import { Damaged } from "../ui/tags";
import { capitalised, counted, frequencyText } from "../words/text";
import { IncidentTags, useWhereabouts } from "./Casualty";
import { casualtyLabel, useOpenIncidents } from "./incidents";
import { nextStep } from "./nextStep";
import "./incidents.css";

export function NextStep({ incident }: { incident: Incident }) {
  const { text, pressing } = nextStep(incident, useNow());
  return (
    <p className={pressing ? "next-step pressing" : "next-step"}>
      <ArrowRight /> <span>{text}</span>
    </p>
  );
}

function Card({ incident }: { incident: Incident }) {
  const whereabouts = useWhereabouts(incident);
  return (
    <li className={`incident-card ${incident.state}`}>
      <p className="row">
        <IncidentTags incident={incident} />
        <small className="muted push">
          <Age at={incident.openedAt} />
        </small>
      </p>
      <h3>
        <Link className="covers" href={`/incidents/${incident.id}`}>
          <bdi>
            <Damaged text={casualtyLabel(incident)} />
          </bdi>
          {incident.nature && ` · ${capitalised(incident.nature)}`}
        </Link>
      </h3>
      <p>
        <Damaged text={incident.positionText ?? "No position"} />
      </p>
      <small className="muted">{whereabouts}</small>
      <small className="muted">
        {[
          incident.casualtyName && incident.casualtyText,
          incident.frequenciesKhz.map(frequencyText).join(", "),
          counted(incident.callIds.length, "call"),
          incident.owner ? `Owner: ${incident.owner}` : "No owner",
        ]
          .filter(Boolean)
          .join(" · ")}
      </small>
      <NextStep incident={incident} />
    </li>
  );
}

export function OpenIncidents() {
  const { incidents, error, isPending } = useOpenIncidents();
  const lapsed = useStore(lapse) !== null;
  const isKnownQuiet = incidents.length === 0 && !error && !isPending && !lapsed;
  return (
    <Panel
      label="Open incidents"
      title={incidents.length ? counted(incidents.length, "open incident") : "Incidents"}
      className="open-incidents"
      tools={<Link href="/incidents">All incidents</Link>}
    >
      <Failure error={error} lead="Incidents may be missing." />
      {isKnownQuiet && (
        <p className="all-quiet muted">
          <ShieldCheck /> No open incidents
        </p>
      )}
      <ul>
        {incidents.map((incident) => (
          <Card key={incident.id} incident={incident} />
        ))}
      </ul>
    </Panel>
  );
}
