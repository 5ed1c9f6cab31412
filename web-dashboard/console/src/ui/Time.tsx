import { createContext, use } from "react";
import { useNow } from "../live/clock";
import { age, fullTime, recentTime } from "../words/time";

/** Set for paper, on which "today" means nothing. */
export const FullDates = createContext(false);

export function Time({ at }: { at: string }) {
  const now = useNow();
  return (
    <time className="nowrap" dateTime={at} title={fullTime(at)}>
      {recentTime(at, use(FullDates) ? 0 : now)}
    </time>
  );
}

export function Age({ at }: { at: string }) {
  return (
    <time className="nowrap" dateTime={at} title={fullTime(at)}>
      {age(at, useNow())}
    </time>
  );
}
