import { Moon, Sun, UserRound, Volume2 } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { testTone } from "../alarms/alarms";
import { useOpenIncidents } from "../incidents/incidents";
import { useNow } from "../live/clock";
import { useRights } from "../session/session";
import { IconButton } from "../ui/controls";
import { useShortcut } from "../ui/shortcut";
import { useStore } from "../ui/store";
import { Tag } from "../ui/tags";
import { clockTime, day } from "../words/time";
import icon from "./icon.svg";
import { switchTheme, theme } from "./theme";
import { WatchState } from "./WatchState";

function PageLink({
  href,
  shortcut,
  children,
}: {
  href: string;
  shortcut: string;
  children: ReactNode;
}) {
  const [location, navigate] = useLocation();
  useShortcut(shortcut, () => navigate(href));
  const isCurrent = href === `/${location.split("/")[1]}`;
  return (
    <Link href={href} title={`Key ${shortcut}`} aria-current={isCurrent ? "page" : undefined}>
      {children}
    </Link>
  );
}

/** Silence does not answer a casualty, so this stays in sight on every page. */
function Unanswered() {
  const count = useOpenIncidents().incidents.filter(({ state }) => state === "open").length;
  return count === 0 ? null : (
    <Tag colour="distress" filled>
      {count}
      <span className="unseen"> unanswered</span>
    </Tag>
  );
}

function Clock() {
  const now = useNow();
  return (
    <p className="clock">
      <strong>{clockTime(now)}</strong>
      <small className="muted">
        UTC
        <br />
        {day(now)}
      </small>
    </p>
  );
}

const PAGES = ["Incidents", "Calls", "NAVTEX", "Send", "Receivers", "Statistics", "Registers"];

export function TopBar() {
  const { name, administer } = useRights();
  const isDay = useStore(theme) === "day";
  useShortcut("n", switchTheme);
  return (
    <header className="top-bar">
      <a className="skip button" href="#main">
        Skip to the page
      </a>
      <img src={icon} alt="Shorewatch" />
      <nav aria-label="Pages">
        <PageLink href="/" shortcut="1">
          Watch <Unanswered />
        </PageLink>
        {[...PAGES, ...(administer ? ["Admin"] : [])].map((page, i) => (
          <PageLink key={page} href={`/${page.toLowerCase()}`} shortcut={String(i + 2)}>
            {page}
          </PageLink>
        ))}
      </nav>
      <WatchState />
      <IconButton icon={Volume2} label="Test the sound" onClick={() => testTone("notice")} />
      <IconButton
        icon={isDay ? Moon : Sun}
        label={isDay ? "Night colours (N)" : "Day colours (N)"}
        onClick={switchTheme}
      />
      <nav aria-label="Account">
        <PageLink href="/account" shortcut="?">
          <UserRound /> {name}
        </PageLink>
      </nav>
      <Clock />
    </header>
  );
}
