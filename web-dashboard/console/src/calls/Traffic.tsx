import { useQueries, useQuery } from "@tanstack/react-query";
import { use } from "react";
import { alarms } from "../alarms/alarms";
import { isSounding } from "../alarms/merge";
import { api } from "../api/routes";
import type { Call } from "../api/types";
import { callFeed } from "../live/feeds";
import { latest, newestFirst } from "../live/records";
import { OwnMmsis, Sentence } from "../registers/Names";
import { Check } from "../ui/controls";
import { Panel } from "../ui/layout";
import { Failure } from "../ui/notices";
import { rememberedStore, useStore } from "../ui/store";
import { Table } from "../ui/Table";
import { Age, Time } from "../ui/Time";
import { CallTags, callColumns } from "./CallTable";
import { SAFETY_TYPES, trafficClass } from "./kinds";

const ROWS = 60;

const alsoShown = rememberedStore("traffic", { routine: false, test: false });

/** Asked for apart, so that a page full of tests cannot hide the calls that matter. */
const LISTS = [
  { category: ["distress", "urgency"] },
  { category: ["safety"], type: SAFETY_TYPES },
  {},
];

async function fetchRecent(): Promise<Call[]> {
  const pages = await Promise.all(LISTS.map((list) => api.calls.list({ ...list, limit: ROWS })));
  return pages.flatMap((page) => page.items);
}

export function useRecentCalls() {
  const query = useQuery({ queryKey: ["calls", "recent"], queryFn: fetchRecent });
  // By the last copy heard, so that a casualty that still repeats stays on top.
  return { ...query, calls: newestFirst(callFeed.useOver(query.data), (c) => c.lastHeardAt) };
}

/** A call from a backlog may be older than every row, but belongs on top while its alarm sounds. */
function useLateAlarming(recent: Call[]): Call[] {
  const ids = useStore(alarms)
    .filter(isSounding)
    .flatMap((alarm) => alarm.callId ?? []);
  const missing = [...new Set(ids)].filter((id) => !recent.some((call) => call.id === id));
  const fetched = useQueries({
    queries: missing.slice(0, ROWS).map((id) => ({
      queryKey: ["calls", id] as const,
      queryFn: () => api.calls.get(id),
    })),
  }).flatMap((query) => query.data ?? []);
  return latest([...fetched, ...recent.slice(ROWS).filter((call) => ids.includes(call.id))]);
}

export function Traffic() {
  const { calls, error, isPending } = useRecentCalls();
  const shown = useStore(alsoShown);
  const ours = use(OwnMmsis);
  const isShown = (call: Call) => {
    const kind = trafficClass(call);
    if (kind === "routine" || kind === "position")
      return shown.routine || ours.includes(call.to ?? "");
    return kind !== "test" || shown.test;
  };
  const listed = calls.filter(isShown);
  const late = useLateAlarming(listed);
  const layout = callColumns();
  const lastHidden = calls.find((call) => !isShown(call));
  const toggle = (kind: "routine" | "test", label: string) => (
    <Check
      label={label}
      checked={shown[kind]}
      onChange={({ target }) => alsoShown.set({ ...shown, [kind]: target.checked })}
    />
  );
  return (
    <Panel
      title="Traffic"
      className="traffic"
      tools={
        <>
          {lastHidden && (
            <span className="last-hidden muted">
              <span>
                Latest hidden, <Age at={lastHidden.lastHeardAt} />:{" "}
                <Sentence text={lastHidden.summary} />
              </span>
              <CallTags call={lastHidden} />
            </span>
          )}
          {toggle("routine", "Routine")}
          {toggle("test", "Tests")}
        </>
      }
    >
      <Failure error={error} lead="Earlier calls may be missing." />
      <Table
        rows={[...late, ...listed.slice(0, ROWS)]}
        empty={isPending || error ? "" : "No distress, urgency or safety calls."}
        {...layout}
        columns={{ ...layout.columns, UTC: (call) => <Time at={call.lastHeardAt} /> }}
      />
    </Panel>
  );
}
