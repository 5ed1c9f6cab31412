import { Link } from "wouter";
import { usePages } from "../api/queries";
import { api } from "../api/routes";
import { type Filter, Filters, ORIGIN_FILTER, TIME_FILTERS, useFilters } from "../ui/Filters";
import { Page, Panel, Tabs } from "../ui/layout";
import { PagedTable } from "../ui/Table";
import { Time } from "../ui/Time";
import { Damaged } from "../ui/tags";
import { capitalised } from "../words/text";
import { IncidentTags } from "./Casualty";
import { casualtyLabel } from "./incidents";

const FILTERS: Filter[] = [
  { name: "casualty", label: "Casualty's MMSI" },
  {
    name: "state",
    label: "State",
    options: [
      ["open", "Unanswered"],
      ["acknowledged", "Acknowledged"],
      ["cancelled", "Cancelled"],
      ["closed", "Closed"],
    ],
  },
  ...TIME_FILTERS,
  ORIGIN_FILTER,
];

export const IncidentTabs = () => (
  <Tabs
    label="Incidents and alarms"
    tabs={[
      ["/incidents", "Incidents"],
      ["/incidents/alarms", "Alarms"],
    ]}
  />
);

export function IncidentsPage() {
  const filters = useFilters(FILTERS);
  const pages = usePages(["incidents", "history", filters], (cursor) =>
    api.incidents.list({ ...filters, cursor }),
  );
  return (
    <Page title="Incidents" tools={<IncidentTabs />}>
      <Filters filters={FILTERS} />
      <Panel label="Incidents" className="grows">
        <PagedTable
          pages={pages}
          empty="No incident matches."
          rowKey={({ id }) => id}
          columns={{
            "Opened (UTC)": ({ openedAt }) => <Time at={openedAt} />,
            Casualty: (incident) => (
              <Link className="covers" href={`/incidents/${incident.id}`}>
                <bdi className="name">
                  <Damaged text={casualtyLabel(incident)} />
                </bdi>{" "}
                <span className="muted">{incident.casualtyName && incident.casualtyText}</span>
              </Link>
            ),
            Nature: ({ nature }) => capitalised(nature ?? ""),
            Position: ({ positionText }) => <Damaged text={positionText ?? "None"} />,
            State: (incident) => (
              <span className="row">
                <IncidentTags incident={incident} />
              </span>
            ),
            Calls: ({ callIds }) => callIds.length,
            Owner: ({ owner }) => owner,
          }}
        />
      </Panel>
    </Page>
  );
}
