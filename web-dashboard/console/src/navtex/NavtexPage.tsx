import { Route, Switch } from "wouter";
import { Page, Tabs } from "../ui/layout";
import { Broadcasts } from "./Broadcasts";
import { Exclusions, ExclusionsNote } from "./Exclusions";
import { Messages } from "./Messages";
import "./navtex.css";

const TABS: [string, string][] = [
  ["/navtex", "Messages"],
  ["/navtex/warnings", "Warnings in force"],
  ["/navtex/archive", "Archive"],
  ["/navtex/broadcasts", "Broadcast watch"],
  ["/navtex/filter", "Filter"],
];

export function NavtexPage() {
  const tools = (
    <>
      <Tabs label="NAVTEX" tabs={TABS} />
      <ExclusionsNote />
    </>
  );
  return (
    <Page title="NAVTEX" tools={tools}>
      <Switch>
        <Route path="/navtex/broadcasts" component={Broadcasts} />
        <Route path="/navtex/filter" component={Exclusions} />
        <Route path="/navtex/:list?/:key?">
          {({ list = "messages", key }) => <Messages list={list} chosen={key} />}
        </Route>
      </Switch>
    </Page>
  );
}
