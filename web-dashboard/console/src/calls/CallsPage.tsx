import { Download } from "lucide-react";
import { useSearch } from "wouter";
import { apiUrl } from "../api/http";
import { usePages } from "../api/queries";
import { api } from "../api/routes";
import { Boundary } from "../ui/Boundary";
import { type Filter, Filters, ORIGIN_FILTER, TIME_FILTERS, useFilters } from "../ui/Filters";
import { Page, Panel } from "../ui/layout";
import { PagedTable } from "../ui/Table";
import { spelled } from "../words/text";
import { CallDetail } from "./CallDetail";
import { callColumns } from "./CallTable";
import { CALL_TYPES } from "./kinds";
import "./calls.css";

const CATEGORIES = ["distress", "urgency", "safety", "routine", "ships-business"];

const FILTERS: Filter[] = [
  { name: "mmsi", label: "MMSI, in any role" },
  { name: "from", label: "Sender", rare: true },
  { name: "to", label: "Addressee", rare: true },
  { name: "casualty", label: "Casualty", rare: true },
  { name: "type", label: "Type", options: CALL_TYPES },
  { name: "category", label: "Category", options: CATEGORIES.map((c) => [c, spelled(c)]) },
  ...TIME_FILTERS,
  { name: "frequencyKhz", label: "Frequency (kHz)", example: "Ch 70 is 156525", rare: true },
  { name: "site", label: "Site", rare: true },
  { name: "area", label: "Area, in degrees", example: "west,south,east,north", rare: true },
  {
    name: "status",
    label: "Reading",
    rare: true,
    options: [
      ["ok", "Certain"],
      ["damaged", "Doubtful"],
    ],
  },
  ORIGIN_FILTER,
];

const EXPORTS = { csv: "CSV", jsonl: "JSON Lines", geojson: "GeoJSON" };

export function CallsPage({ params: { id } }: { params: { id?: string } }) {
  const search = useSearch();
  const filters = useFilters(FILTERS);
  const pages = usePages(["calls", "history", filters], (cursor) =>
    api.calls.list({ ...filters, cursor }),
  );
  const exports = Object.entries(EXPORTS).map(([extension, name]) => (
    <a key={name} className="button small" href={apiUrl(`/calls.${extension}`, filters)} download>
      <Download /> {name}
    </a>
  ));
  return (
    <Page title="Calls" tools={<div className="row push">{exports}</div>}>
      <div className="split calls">
        <div className="column">
          <Filters filters={FILTERS} onSearch={() => pages.refetch()} />
          <Panel label="Calls" className="grows">
            <PagedTable
              pages={pages}
              empty={search ? "No call matches." : "No call has been heard."}
              rowClass={(call) => (call.id === id ? "current" : undefined)}
              {...callColumns(new URLSearchParams(filters).toString())}
            />
          </Panel>
        </div>
        {id && (
          <Boundary key={id} failure="This call cannot be shown.">
            <CallDetail id={id} back={`/calls?${new URLSearchParams(filters)}`} />
          </Boundary>
        )}
      </div>
    </Page>
  );
}
