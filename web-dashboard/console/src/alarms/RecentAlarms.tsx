import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { api } from "../api/routes";
import type { Alarm } from "../api/types";
import { useNow } from "../live/clock";
import { newestFirst } from "../live/records";
import { Sentence } from "../registers/Names";
import { Panel } from "../ui/layout";
import { Empty } from "../ui/notices";
import { useStore } from "../ui/store";
import { Tag } from "../ui/tags";
import { millis, recentTime } from "../words/time";
import { AlarmTags } from "./AlarmViews";
import { alarms } from "./alarms";
import { isSounding, withAlarm } from "./merge";
import { PRIORITIES, pageOf } from "./priorities";

const WATCH_HOURS = 12;

const isStandingFault = ({ subject, endedAt }: Alarm) => subject.startsWith("fault/") && !endedAt;

export function Silencing({ alarm }: { alarm: Alarm }) {
  const now = useNow();
  return alarm.silencedAt ? (
    <span className="muted">
      Silenced by {alarm.silencedBy} {recentTime(alarm.silencedAt, now)}
    </span>
  ) : (
    <strong>Sounding</strong>
  );
}

/** What has sounded during this watch. A fault that was silenced but not mended stays on top. */
export function RecentAlarms() {
  const now = useNow();
  const fetched = useQuery({
    queryKey: ["alarms", "recent"],
    queryFn: () => api.alarms.list({ state: "silenced", limit: 50 }),
  });
  const known = useStore(alarms).reduce(withAlarm, fetched.data?.items ?? []);
  const silenced = newestFirst(known, ({ raisedAt }) => raisedAt).filter((a) => !isSounding(a));
  const shown = [
    ...silenced.filter(isStandingFault),
    ...silenced.filter(
      (a) => !isStandingFault(a) && now - millis(a.raisedAt) < WATCH_HOURS * 3_600_000,
    ),
  ];
  return (
    <Panel
      title="Silenced alarms"
      className="recent-alarms"
      tools={<Link href="/incidents/alarms">All alarms</Link>}
    >
      {shown.length === 0 && fetched.data && <Empty>None in the last {WATCH_HOURS} hours.</Empty>}
      <ul className="lines">
        {shown.map((alarm) => {
          const { name, icon: Icon, colour } = PRIORITIES[alarm.priority];
          return (
            <li key={alarm.id} className={colour}>
              <Icon className="ink" role="img" aria-label={name} />
              <div>
                <Link href={pageOf(alarm).href}>
                  <Sentence text={alarm.title} />
                </Link>
                <small className="row">
                  <Silencing alarm={alarm} />
                  <AlarmTags alarm={alarm} />
                  {isStandingFault(alarm) && <Tag colour="fault">Not mended</Tag>}
                </small>
              </div>
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
