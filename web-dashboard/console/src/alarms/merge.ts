import type { Alarm, Priority } from "../api/types";
import { lastOfEach } from "../live/records";

const ORDER: Priority[] = [
  "distress",
  "urgency",
  "search-and-rescue",
  "coverage",
  "reminder",
  "technical",
];

const SILENCED_KEPT = 100;

/** Heard this long before it was raised, an alarm comes from a backlog. */
const LATE_MS = 60_000;

export const isSounding = (alarm: Alarm) => alarm.state === "sounding";

export const concernsLife = (alarm: Alarm) => ORDER.indexOf(alarm.priority) <= 2;

export const isLate = (alarm: Alarm) =>
  concernsLife(alarm) && Date.parse(alarm.raisedAt) - Date.parse(alarm.heardAt) > LATE_MS;

/** The higher revision describes an alarm, and it is silenced if either record says so. */
export function withAlarm(known: Alarm[], alarm: Alarm): Alarm[] {
  const before = known.find(({ id }) => id === alarm.id) ?? alarm;
  const newer = before.revision > alarm.revision ? before : alarm;
  const { state, silencedBy, silencedAt } =
    [newer, before, alarm].find((a) => !isSounding(a)) ?? newer;
  const all = [...known.filter((a) => a !== before), { ...newer, state, silencedBy, silencedAt }];
  // Each sounding alarm is a group of its own, and so is never dropped.
  return lastOfEach(all, (a) => isSounding(a) && a.id, SILENCED_KEPT);
}

/** The platform's list of what sounds replaces ours. */
export const withSounding = (known: Alarm[], sounding: Alarm[]): Alarm[] => [
  ...known.filter((alarm) => !isSounding(alarm) && !sounding.some(({ id }) => id === alarm.id)),
  ...sounding,
];

/** By priority; then real before exercise, unanswered before answered, and the oldest first. */
export function mostPressingFirst(alarms: Alarm[]): Alarm[] {
  const rank = (alarm: Alarm) =>
    ORDER.indexOf(alarm.priority) * 2 +
    (alarm.endedAt ? 1 : 0) +
    (alarm.origin === "live" && concernsLife(alarm) ? 0 : 2 * ORDER.length);
  return alarms.toSorted(
    (a, b) => rank(a) - rank(b) || Date.parse(a.raisedAt) - Date.parse(b.raisedAt),
  );
}
