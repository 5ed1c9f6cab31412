import type { Statistics } from "../api/types";

export const SERIES = ["distress", "urgency", "safety", "other"] as const;

export type Series = (typeof SERIES)[number];

export interface Bucket {
  start: string;
  counts: Record<Series, number>;
}

/** The hours as they are, or added up into UTC days. */
export function bucketsOf(hours: Statistics["hours"], by: "hour" | "day"): Bucket[] {
  const buckets = new Map<string, Bucket>();
  for (const { start, callsByCategory } of hours) {
    const key = by === "day" ? start.slice(0, 10) : start;
    const bucket = buckets.get(key) ?? {
      start,
      counts: { distress: 0, urgency: 0, safety: 0, other: 0 },
    };
    for (const [category, count] of Object.entries(callsByCategory)) {
      bucket.counts[SERIES.find((series) => series === category) ?? "other"] += count;
    }
    buckets.set(key, bucket);
  }
  return [...buckets.values()];
}
