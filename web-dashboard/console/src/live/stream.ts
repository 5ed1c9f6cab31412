import { alarms } from "../alarms/alarms";
import { withAlarm, withSounding } from "../alarms/merge";
import { apiUrl } from "../api/http";
import { queries, refresh } from "../api/queries";
import type { Events, Heartbeat } from "../api/types";
import { accept, checkSession, lapseSession, session, signedOut } from "../session/session";
import { createStore } from "../ui/store";
import { clock, setServerTime } from "./clock";
import { callFeed, incidentFeed, refreshSoon } from "./feeds";
import { type Lapse, lapseOf, STALE_AFTER_MS } from "./trust";

export const heartbeat = createStore<Heartbeat | null>(null);
export const lapse = createStore<(Lapse & { since: number }) | null>(null);

const RETRY_MS = 1500;
const REFETCH_AFTER_MS = [0, 2000, 10_000];
/** No event carries the receivers' health, so it is fetched. */
const HEALTH_MS = 5000;
const RENEW_SESSION_MS = 120_000;

/** The wall clock counts a computer's sleep, and the steady one cannot be set back. */
function stopwatch(): () => number {
  const [wall, steady] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - wall, performance.now() - steady);
}

let source: EventSource | null = null;
let lastEventId = "";
let sinceHeartbeat = stopwatch();
let sinceAttempt = stopwatch();
let sinceHealth = stopwatch();
let sinceRenewal = stopwatch();

const refreshIncidents = refreshSoon("incidents");
const refreshNavtex = refreshSoon("navtex");
const refreshTransmissions = refreshSoon("transmissions");

/** How to make up for events that were left out. Sounding alarms never are. */
const catchUp: Partial<Record<keyof Events, () => void>> = {
  alarm: refreshSoon("alarms"),
  call: refreshSoon("calls"),
  incident() {
    incidentFeed.clear();
    refreshIncidents();
  },
  "navtex-message": refreshNavtex,
  "outgoing-call": refreshTransmissions,
};

const handlers: { [Name in keyof Events]: (data: Events[Name]) => void } = {
  sounding: ({ items }) => alarms.set(withSounding(alarms.get(), items)),
  alarm: (alarm) => alarms.set(withAlarm(alarms.get(), alarm)),
  call: callFeed.add,
  incident(incident) {
    incidentFeed.add(incident);
    refreshIncidents();
  },
  "navtex-message": refreshNavtex,
  "outgoing-call"() {
    refreshTransmissions();
    refreshIncidents();
  },
  heartbeat(beat) {
    sinceHeartbeat = stopwatch();
    heartbeat.set(beat);
    setServerTime(beat.at);
    judge();
  },
  resync({ kinds }) {
    for (const kind of kinds) catchUp[kind]?.();
  },
  session: accept,
  "session-ended": ({ reason }) => lapseSession(reason),
};

function connect(): void {
  source?.close();
  sinceAttempt = stopwatch();
  source = new EventSource(apiUrl("/events", { after: lastEventId }));
  // Lists fetched before the stream opened may lack what happened in between. So may the next
  // fetch, because a record is stored a moment after its event.
  source.onopen = () => {
    for (const ms of REFETCH_AFTER_MS) setTimeout(() => void queries.invalidateQueries(), ms);
  };
  source.onerror = () => {
    // The browser's own retry gives up at the first refusal, and does not say that it was a 401.
    disconnect();
    void checkSession();
  };
  for (const [name, handle] of Object.entries(handlers)) {
    source.addEventListener(name, (event) => {
      lastEventId = event.lastEventId || lastEventId;
      handle(JSON.parse(event.data) as never);
    });
  }
}

function disconnect(): void {
  source?.close();
  source = null;
}

function judge(): void {
  const contact = { heartbeat: heartbeat.get(), signedOut: signedOut.get() };
  const found = lapseOf({ ...contact, quietMs: session.get() === null ? 0 : sinceHeartbeat() });
  const before = lapse.get();
  const began = found?.kind === "disconnected" ? clock.get() - sinceHeartbeat() : clock.get();
  const next = found && { ...found, since: before?.since ?? began };
  if (JSON.stringify(next) !== JSON.stringify(before)) lapse.set(next);
}

function tend(): void {
  const stalled = Math.min(sinceHeartbeat(), sinceAttempt()) > STALE_AFTER_MS;
  if (source ? stalled : sinceAttempt() > RETRY_MS) {
    if (session.get()) connect();
    else if (session.get() === undefined) renew();
  }
  if (session.get() && sinceHealth() > HEALTH_MS) {
    sinceHealth = stopwatch();
    void refresh("receivers");
  }
  if (session.get() && sinceRenewal() > RENEW_SESSION_MS) renew();
  judge();
}

function renew(): void {
  sinceRenewal = stopwatch();
  sinceAttempt = stopwatch();
  void checkSession();
}

/** Holds the event stream open for as long as there is a session, and notices when it fails. */
export function keepWatch(): void {
  let watching = false;
  session.subscribe(() => {
    if (Boolean(session.get()) === watching) return;
    watching = !watching;
    sinceHeartbeat = stopwatch();
    heartbeat.set(null);
    if (watching) connect();
    else disconnect();
  });
  signedOut.subscribe(judge);
  clock.subscribe(tend);
  renew();
}
