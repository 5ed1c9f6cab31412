import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useSearchParams } from "wouter";
import { api } from "../api/routes";
import type { Origin, Statistics } from "../api/types";
import { Button } from "../ui/controls";
import { Page, Panel } from "../ui/layout";
import { Loaded } from "../ui/notices";
import { Table } from "../ui/Table";
import type { Colour } from "../ui/tags";
import { capitalised, counted, decibels } from "../words/text";
import { day, shortTime } from "../words/time";
import { type Bucket, bucketsOf, SERIES, type Series } from "./buckets";
import "./statistics.css";

const SPANS = { "24 hours": 24, "7 days": 7 * 24, "30 days": 30 * 24 };

const ORIGINS: Origin[] = ["live", "replayed", "simulated"];

const LOOKS: Record<Series, [string, Colour]> = {
  distress: ["Distress", "distress"],
  urgency: ["Urgency", "urgency"],
  safety: ["Safety and tests", "info"],
  other: ["Routine and other", "plain"],
};

/** A row for each class, on a scale of its own: one distress call must show beside 1,000 tests. */
function Traffic({ buckets, label }: { buckets: Bucket[]; label: (at: string) => string }) {
  return (
    <table className="bars">
      <thead>
        <tr>
          <th scope="col">UTC</th>
          {buckets.map(({ start }) => (
            <th key={start} scope="col">
              {label(start)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {SERIES.map((series) => {
          const counts = buckets.map((bucket) => bucket.counts[series]);
          const [name, colour] = LOOKS[series];
          return (
            <tr key={series} className={colour}>
              <th scope="row">
                <strong>{name}</strong>
                <br />
                {counted(
                  counts.reduce((a, b) => a + b, 0),
                  "call",
                )}
              </th>
              {buckets.map(({ start, counts: { [series]: count } }) => (
                <td key={start}>
                  {count || ""}
                  <div style={{ height: `${(3.2 * count) / Math.max(1, ...counts)}rem` }} />
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Sites({ sites }: Pick<Statistics, "sites">) {
  const bar = (value: number, most: number, text: string | number) => (
    <span className="site-bar">
      <span>{text}</span>
      <span style={{ width: `${(70 * Math.max(0, value)) / Math.max(1, most)}%` }} />
    </span>
  );
  const mostCalls = Math.max(...sites.map(({ calls }) => calls));
  const bestDb = Math.max(...sites.map(({ meanSnrDb }) => meanSnrDb ?? 0));
  return (
    <Table
      rows={sites}
      rowKey={({ site }) => site}
      empty="No site heard a call in this time."
      columns={{
        Site: ({ site }) => <strong>{site}</strong>,
        "Calls heard": ({ calls }) => bar(calls, mostCalls, calls),
        "Heard by no other site": ({ heardAlone }) => bar(heardAlone, mostCalls, heardAlone),
        "Mean S/N": ({ meanSnrDb: db }) => bar(db ?? 0, bestDb, decibels(db)),
      }}
    />
  );
}

export function StatisticsPage() {
  const [search, setSearch] = useSearchParams();
  const hours = Number(search.get("hours")) || 24;
  const origin = ORIGINS.find((known) => known === search.get("origin"));
  const show = (span: number, only: Origin | undefined) =>
    setSearch({ hours: `${span}`, ...(only && { origin: only }) });
  const query = useQuery({
    queryKey: ["calls", "statistics", hours, origin],
    queryFn: () => api.calls.statistics({ hours, origin }),
    placeholderData: keepPreviousData,
    refetchInterval: 60_000,
  });
  const spans = Object.entries(SPANS).map(([words, span]) => (
    <Button key={span} aria-pressed={span === hours} onClick={() => show(span, origin)}>
      {words}
    </Button>
  ));
  const tools = (
    <>
      <div className="row">{spans}</div>
      <div className="row push">
        {[undefined, ...ORIGINS].map((only) => (
          <Button
            key={only ?? "all"}
            aria-pressed={only === origin}
            onClick={() => show(hours, only)}
          >
            {only ? capitalised(only) : "All traffic"}
          </Button>
        ))}
      </div>
    </>
  );
  return (
    <Page title="Statistics" tools={tools} className="scrolls">
      <Loaded query={query}>
        {({ hours: series, sites }) => {
          const by = series.length > 48 ? "day" : "hour";
          return (
            <>
              <Panel title={`Calls in each ${by}`}>
                <Traffic buckets={bucketsOf(series, by)} label={by === "day" ? day : shortTime} />
              </Panel>
              <Panel title="Site performance" className="site-performance">
                <Sites sites={sites} />
              </Panel>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
