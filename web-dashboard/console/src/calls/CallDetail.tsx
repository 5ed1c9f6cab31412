import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { api } from "../api/routes";
import type { Call } from "../api/types";
import { Chart } from "../chart/Chart";
import { useIncidentOf } from "../incidents/incidents";
import { callFeed } from "../live/feeds";
import { useSiteLayer } from "../receivers/sites";
import { Sentence } from "../registers/Names";
import { useRights } from "../session/session";
import { replyLinks } from "../transmit/requests";
import { Facts, Panel } from "../ui/layout";
import { Loaded, Notice } from "../ui/notices";
import { Table } from "../ui/Table";
import { Time } from "../ui/Time";
import { decibels, frequencyText } from "../words/text";
import { fullTime } from "../words/time";
import { CallAudio } from "./CallAudio";
import { CallTags } from "./CallTable";
import { callLayer } from "./chartLayer";
import { fieldsOf, symbolsInWords } from "./fields";
import { trafficClass, typeText } from "./kinds";
import { Symbols } from "./Symbols";

const RECOVERIES: Record<string, string> = {
  clean: "One copy arrived intact.",
  diversity: "The two halves of one copy filled each other's gaps.",
  soft: "Errors in one copy were corrected.",
  repeats: "Several repeats were added up.",
  sites: "The copies from several sites were added up.",
  reported: "A radio decoded it.",
};

function Receptions({ call }: { call: Call }) {
  const fields = fieldsOf(call);
  return (
    <Table
      rows={call.receptions}
      rowKey={({ id }) => id}
      empty="None."
      wide="Corrected"
      columns={{
        UTC: ({ heardAt }) => <Time at={heardAt} />,
        Site: ({ site }) => site,
        "S/N": ({ snrDb }) => decibels(snrDb),
        "Off tune": ({ frequencyErrorHz: hz }) => (hz === null ? "–" : `${Math.round(hz)} Hz`),
        Corrected: ({ corrected }) =>
          symbolsInWords(corrected, fields) || <span className="muted">nothing</span>,
      }}
    />
  );
}

function CallChart({ call }: { call: Call }) {
  const sites = useSiteLayer(call.receptions.map(({ site }) => site));
  const { marks, figures, points } = callLayer([call]);
  if (points.length === 0) return null;
  return (
    <div className="call-chart">
      <Chart
        marks={[...marks, ...sites.marks]}
        figures={figures}
        focus={{ key: `${sites.points.length}`, points: [...points, ...sites.points] }}
      />
    </div>
  );
}

function Particulars({ call }: { call: Call }) {
  const { transmit } = useRights();
  const incident = useIncidentOf({ callId: call.id, incidentId: null });
  return (
    <>
      <p className="call-summary">
        <Sentence text={call.summary} /> <CallTags call={call} />
      </p>
      {call.status === "damaged" && (
        <Notice tone="fault">
          This call did not verify. Each <mark>?</mark> is a digit that could not be read.
        </Notice>
      )}
      {call.notes.map((note) => (
        <Notice key={note} tone="info">
          {note}
        </Notice>
      ))}
      <div className="row">
        {incident && (
          <Link className="button primary" href={`/incidents/${incident.id}`}>
            Open incident
          </Link>
        )}
        {transmit &&
          replyLinks(call).map(([href, words]) => (
            <Link key={words} className="button" href={href}>
              {words}
            </Link>
          ))}
        {["distress", "urgency"].includes(trafficClass(call)) && <CallAudio callId={call.id} />}
      </div>
      <Facts
        facts={[
          ["Heard", `${fullTime(call.heardAt)} on ${frequencyText(call.frequencyKhz)}`],
          ...call.details.map(({ label, value }): [string, string] => [label, value]),
          ["Reading", RECOVERIES[call.recovery] ?? call.recovery],
        ]}
      />
      <h3>Symbols</h3>
      <Symbols call={call} />
      <h3>Receptions</h3>
      <Receptions call={call} />
      <CallChart call={call} />
    </>
  );
}

export function CallDetail({ id, back }: { id: string; back: string }) {
  const query = useQuery({ queryKey: ["calls", id], queryFn: () => api.calls.get(id) });
  // The stream has a new call before the database does, and also while that is down.
  const call = callFeed.useOver(query.data && [query.data]).find((known) => known.id === id);
  return (
    <Panel
      label="Call"
      title={call ? typeText(call.type) : "Call"}
      tools={<Link href={back}>Close</Link>}
      padded
    >
      <Loaded query={call ? { data: call, error: null } : query}>
        {(found) => <Particulars call={found} />}
      </Loaded>
    </Panel>
  );
}
