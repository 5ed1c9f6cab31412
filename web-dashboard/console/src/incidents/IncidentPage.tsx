import { Printer } from "lucide-react";
import { Link } from "wouter";
import type { Case } from "../api/types";
import { useRights } from "../session/session";
import { Panel } from "../ui/layout";
import { Loaded, Notice } from "../ui/notices";
import { capitalised } from "../words/text";
import { Answer } from "./Answer";
import { IncidentTags, Where, Who } from "./Casualty";
import { Handling, Owner } from "./Handling";
import { useCase } from "./incidents";
import { NextStep } from "./OpenIncidents";
import { CaseChart, CaseFacts, HeardBy, Track } from "./particulars";
import { Timeline } from "./Timeline";

function CaseView({ found }: { found: Case }) {
  const { incident } = found;
  const { operate } = useRights();
  if (incident.mergedInto) {
    return (
      <Notice tone="info">
        This incident has been merged into another.{" "}
        <Link href={`/incidents/${incident.mergedInto}`}>Open that one</Link>
      </Notice>
    );
  }
  return (
    <>
      <header className={`case-header panel ${incident.state}`}>
        <h1 className="unseen">Incident</h1>
        <Who casualty={incident} />
        <div>
          <p className="large">{capitalised(incident.nature ?? "distress")}</p>
          <p className="row">
            <IncidentTags incident={incident} />
          </p>
        </div>
        <Where casualty={incident} />
        <div className="row push">
          <Owner incident={incident} />
          <Link className="button" href={`/incidents/${incident.id}/report`}>
            <Printer /> Report
          </Link>
        </div>
      </header>
      <div className="split case">
        <div className="column scrolls">
          <Panel title="Answer" padded>
            <NextStep incident={incident} />
            <Answer found={found} />
          </Panel>
          <Panel title="Particulars" padded>
            <CaseFacts found={found} />
          </Panel>
          {operate && (
            <Panel title="Handling" padded>
              <Handling found={found} />
            </Panel>
          )}
        </div>
        <div className="column">
          <div className="panel grows case-chart">
            <CaseChart found={found} />
          </div>
          <Panel label="Positions and receptions" className="case-tables">
            {found.track.length > 0 && <Track track={found.track} />}
            <HeardBy hearings={found.heardBy} />
          </Panel>
        </div>
        <Timeline found={found} />
      </div>
    </>
  );
}

export function IncidentPage({ params: { id } }: { params: { id: string } }) {
  return (
    <div className="page">
      <Loaded query={useCase(id)}>{(found) => <CaseView key={id} found={found} />}</Loaded>
    </div>
  );
}
