/** Every time in the console is UTC, whatever the computer's zone. */
type Moment = string | number;

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const iso = (at: Moment) => new Date(at).toISOString();

export const millis = (at: Moment) => new Date(at).getTime();
export const clockTime = (at: Moment) => iso(at).slice(11, 19);
export const shortTime = (at: Moment) => iso(at).slice(11, 16);

export function day(at: Moment): string {
  const date = new Date(at);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

export const fullTime = (at: Moment) =>
  `${day(at)} ${new Date(at).getUTCFullYear()} ${clockTime(at)} UTC`;

/** The time of day, with the date unless that is today's. */
export function recentTime(at: Moment, now: number): string {
  if (iso(at).slice(0, 10) === iso(now).slice(0, 10)) return clockTime(at);
  const year = iso(at).slice(0, 4);
  return `${day(at)}${year === iso(now).slice(0, 4) ? "" : ` ${year}`} ${clockTime(at)}`;
}

export function duration(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (minutes === 0) return `${seconds} s`;
  if (hours === 0) return `${minutes} min`;
  if (hours < 48) return minutes % 60 ? `${hours} h ${minutes % 60} min` : `${hours} h`;
  return `${Math.floor(hours / 24)} days`;
}

/** A site with a wrong clock can report the future, which must not read as "just now". */
export function age(at: Moment, now: number): string {
  const elapsed = now - millis(at);
  return elapsed < -10_000 ? `${duration(-elapsed)} in the future` : `${duration(elapsed)} ago`;
}

export function countdown(until: Moment, now: number): string {
  const seconds = Math.max(0, Math.ceil((millis(until) - now) / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** Reads "2026-03-01", "2026-03-01 04:30" or an ISO time, as UTC; null if it is none of them. */
export function parseTime(text: string): string | null {
  const match = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?(?:\.\d+)?)?\s*(?:Z|UTC)?$/i.exec(
    text.trim(),
  );
  if (!match) return null;
  const time = `${match[1]}T${match[2] ?? "00:00"}${match[3] ?? ":00"}`;
  return !Number.isNaN(millis(`${time}Z`)) && iso(`${time}Z`).startsWith(time) ? `${time}Z` : null;
}
