import { RecentAlarms } from "../alarms/RecentAlarms";
import { Traffic } from "../calls/Traffic";
import { OpenIncidents } from "../incidents/OpenIncidents";
import { WatchChart } from "./WatchChart";
import "./watch.css";

export function WatchPage() {
  return (
    <div className="watch">
      <h1 className="unseen">Watch</h1>
      <div className="column">
        <OpenIncidents />
        <RecentAlarms />
      </div>
      <div className="column">
        <section className="panel grows watch-chart" aria-label="Chart">
          <WatchChart />
        </section>
        <Traffic />
      </div>
    </div>
  );
}
