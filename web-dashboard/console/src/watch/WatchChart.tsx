import { useQueries } from "@tanstack/react-query";
import { Layers } from "lucide-react";
import { useState } from "react";
import { alarms } from "../alarms/alarms";
import { isSounding } from "../alarms/merge";
import { pageOf } from "../alarms/priorities";
import type { Alarm, Incident } from "../api/types";
import { callLayer } from "../calls/chartLayer";
import { useRecentCalls } from "../calls/Traffic";
import { Chart } from "../chart/Chart";
import { joined, type Layer, type Mark, withOrigin } from "../chart/content";
import { incidentLayer } from "../incidents/chartLayer";
import { caseQuery, useOpenIncidents } from "../incidents/incidents";
import { useNow } from "../live/clock";
import { lastOfEach } from "../live/records";
import { useWarningsInForce, warningLayer } from "../navtex/warnings";
import { useSiteLayer } from "../receivers/sites";
import { useAreaFigures } from "../registers/Areas";
import { Check, IconButton } from "../ui/controls";
import { rememberedStore, useStore } from "../ui/store";
import { capitalised } from "../words/text";
import { millis } from "../words/time";

const CALLS_CHARTED_MS = 3_600_000;
const TRACKS_FETCHED = 12;

/** Casualties are not among them: they cannot be switched off. */
const LAYERS = {
  coverage: "VHF coverage",
  responsibility: "Areas of responsibility",
  "area-call": "Area calls, last hour",
  ship: "Ships' positions, last hour",
  warning: "NAVTEX warnings in force",
};

const hiddenLayers = rememberedStore<string[]>("hidden-layers", []);

function LayerChoice() {
  const hidden = useStore(hiddenLayers);
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={Layers} label="Layers" aria-pressed={open} onClick={() => setOpen(!open)} />
      <div className="layers panel" hidden={!open}>
        {Object.entries(LAYERS).map(([kind, words]) => (
          <Check
            key={kind}
            label={
              <>
                <span className={`swatch ${kind}`} /> {words}
              </>
            }
            checked={!hidden.includes(kind)}
            onChange={({ target }) =>
              hiddenLayers.set(
                target.checked ? hidden.filter((k) => k !== kind) : [...hidden, kind],
              )
            }
          />
        ))}
      </div>
    </>
  );
}

/** Alarms that have no incident, because procedure-service is slow or down, are charted too. */
function orphanLayer(known: Alarm[], incidents: Incident[], incidentsKnown: boolean): Layer {
  const marks = known.flatMap((alarm): Mark[] => {
    const { id, position, callId, origin } = alarm;
    const hasIncident = incidents.some(({ callIds }) => callIds.includes(callId ?? ""));
    const isCurrent = isSounding(alarm) || (!incidentsKnown && !alarm.endedAt);
    if (!position || hasIncident || !isCurrent) return [];
    const kind = alarm.priority === "distress" ? "casualty" : "urgency";
    const note = withOrigin(capitalised(alarm.nature ?? alarm.priority), origin);
    const label = alarm.casualtyText ?? alarm.title;
    return [{ id, origin, kind, position, label, note, href: pageOf(alarm).href }];
  });
  return { marks, figures: [], points: marks.map(({ position }) => position) };
}

export function WatchChart() {
  const now = useNow();
  const hidden = useStore(hiddenLayers);
  const { incidents, error } = useOpenIncidents();
  const cases = useQueries({
    queries: incidents.slice(0, TRACKS_FETCHED).map(({ id }) => caseQuery(id)),
  });
  const casualties = joined([
    ...incidents.map((incident, i) => incidentLayer(incident, cases[i]?.data?.track ?? [])),
    orphanLayer(
      useStore(alarms).filter((a) => a.priority !== "reminder"),
      incidents,
      !error,
    ),
  ]);

  const fresh = useRecentCalls().calls.filter(
    (call) =>
      now - millis(call.lastHeardAt) < CALLS_CHARTED_MS &&
      (call.area || (call.position && !call.type.startsWith("distress"))),
  );
  const lastFromEach = lastOfEach(fresh.toReversed(), (c) => (c.area ? c.id : c.fromText), 1);
  // A relay's area is drawn, but its position belongs to the incident.
  const traffic = callLayer(lastFromEach.map((c) => (c.area ? { ...c, position: null } : c)));
  const sites = useSiteLayer();
  const warnings = warningLayer(useWarningsInForce().data ?? []);
  const { marks, figures } = joined([casualties, sites, traffic, warnings]);

  const wanted = [...casualties.points, ...sites.points];
  const points = wanted.length > 0 ? wanted : [...traffic.points, ...warnings.points];
  const key = `${casualties.marks.map(({ id }) => id).sort()} ${sites.points.length} ${points.length > 0}`;
  const isShown = ({ kind }: { kind: string }) => !hidden.includes(kind);
  return (
    <Chart
      marks={marks.filter(isShown)}
      figures={[...figures, ...useAreaFigures()].filter(isShown)}
      focus={{ key, points }}
    >
      <LayerChoice />
    </Chart>
  );
}
