import { Link } from "wouter";
import { usePages } from "../api/queries";
import { api } from "../api/routes";
import { IncidentTabs } from "../incidents/IncidentsPage";
import { Sentence } from "../registers/Names";
import { Page, Panel } from "../ui/layout";
import { PagedTable } from "../ui/Table";
import { Time } from "../ui/Time";
import { AlarmTags } from "./AlarmViews";
import { PRIORITIES, pageOf } from "./priorities";
import { Silencing } from "./RecentAlarms";

export function AlarmsPage() {
  const pages = usePages(["alarms", "all"], (cursor) => api.alarms.list({ cursor }));
  return (
    <Page title="Incidents" tools={<IncidentTabs />}>
      <Panel label="Alarms">
        <PagedTable
          pages={pages}
          empty="No alarm has sounded."
          rowKey={(alarm) => alarm.id}
          columns={{
            "Raised (UTC)": (alarm) => <Time at={alarm.raisedAt} />,
            Priority: ({ priority }) => {
              const { name, icon: Icon, colour } = PRIORITIES[priority];
              return (
                <b className={`ink nowrap ${colour}`}>
                  <Icon /> {name}
                </b>
              );
            },
            Alarm: (alarm) => (
              <>
                <Link href={pageOf(alarm).href}>{alarm.title}</Link> <AlarmTags alarm={alarm} />
                <p className="muted">
                  <Sentence text={alarm.detail} />
                </p>
              </>
            ),
            Response: (alarm) => <Silencing alarm={alarm} />,
          }}
        />
      </Panel>
    </Page>
  );
}
