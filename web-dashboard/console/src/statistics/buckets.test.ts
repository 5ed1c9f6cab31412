import { expect, test } from "vitest";
import { bucketsOf } from "./buckets";

test("hours add up into UTC days, and no category is left out", () => {
  const days = bucketsOf(
    [
      { start: "2026-03-01T22:00:00Z", callsByCategory: { distress: 1, routine: 2 } },
      { start: "2026-03-01T23:00:00Z", callsByCategory: { distress: 1, unknown: 3 } },
      { start: "2026-03-02T00:00:00Z", callsByCategory: { safety: 7 } },
    ],
    "day",
  );
  expect(days.map(({ counts }) => counts)).toEqual([
    { distress: 2, urgency: 0, safety: 0, other: 5 },
    { distress: 0, urgency: 0, safety: 7, other: 0 },
  ]);
});
