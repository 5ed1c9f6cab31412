import { Link, Route, Switch, useLocation } from "wouter";
import { AdminPage } from "../admin/AdminPage";
import { AlarmsPage } from "../alarms/AlarmsPage";
import { Banner } from "../alarms/Banner";
import { CallsPage } from "../calls/CallsPage";
import { IncidentPage } from "../incidents/IncidentPage";
import { IncidentsPage } from "../incidents/IncidentsPage";
import { ReportPage } from "../incidents/ReportPage";
import { lapse } from "../live/stream";
import { NavtexPage } from "../navtex/NavtexPage";
import { ReceiversPage } from "../receivers/ReceiversPage";
import { OwnMmsis } from "../registers/Names";
import { RegistersPage } from "../registers/RegistersPage";
import { AccountPage } from "../session/AccountPage";
import { SignIn } from "../session/SignIn";
import { session } from "../session/session";
import { StatisticsPage } from "../statistics/StatisticsPage";
import { SendPage } from "../transmit/SendPage";
import { useOwnStation } from "../transmit/transmissions";
import { Boundary } from "../ui/Boundary";
import { Empty } from "../ui/notices";
import { useStore } from "../ui/store";
import { WatchPage } from "../watch/WatchPage";
import { TopBar } from "./TopBar";
import "./shell.css";

function Pages() {
  const [location] = useLocation();
  const ownMmsis = useOwnStation().data?.mmsis;
  const isStale = useStore(lapse)?.kind === "disconnected";
  return (
    <main id="main" tabIndex={-1} className={isStale ? "stale" : undefined}>
      <Boundary resetBy={location} failure="This page cannot be shown. Alarms are not affected.">
        <OwnMmsis value={ownMmsis ?? []}>
          <Switch>
            <Route path="/" component={WatchPage} />
            <Route path="/incidents" component={IncidentsPage} />
            <Route path="/incidents/alarms" component={AlarmsPage} />
            <Route path="/incidents/:id" component={IncidentPage} />
            <Route path="/incidents/:id/report" component={ReportPage} />
            <Route path="/calls/:id?" component={CallsPage} />
            <Route path="/navtex/*?" component={NavtexPage} />
            <Route path="/send" component={SendPage} />
            <Route path="/receivers" component={ReceiversPage} />
            <Route path="/statistics" component={StatisticsPage} />
            <Route path="/registers/:part?" component={RegistersPage} />
            <Route path="/admin/:part?" component={AdminPage} />
            <Route path="/account" component={AccountPage} />
            <Route>
              <Empty>
                There is no such page. <Link href="/">Back to the watch</Link>
              </Empty>
            </Route>
          </Switch>
        </OwnMmsis>
      </Boundary>
    </main>
  );
}

export function App() {
  const current = useStore(session);
  const lapsed = useStore(lapse) !== null;
  return (
    <div className="console">
      {current && (
        <Boundary failure="The top bar cannot be shown. Reload the page.">
          <TopBar />
        </Boundary>
      )}
      {(current || lapsed) && (
        <Boundary failure="Alarms cannot be shown, though they still sound. Reload the page now.">
          <Banner />
        </Boundary>
      )}
      {current ? <Pages /> : current === null && <SignIn />}
    </div>
  );
}
