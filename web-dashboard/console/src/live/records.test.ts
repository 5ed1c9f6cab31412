import { expect, test } from "vitest";
import { lastOfEach, latest, newestFirst } from "./records";

test("a late or repeated event does not undo a newer revision", () => {
  const records = [1, 3, 2, 3].map((revision) => ({ id: "a", revision }));
  expect(latest(records)).toEqual([{ id: "a", revision: 3 }]);
});

test("a thousand test calls do not push out the distress call before them", () => {
  const calls = ["distress", ...Array<string>(1000).fill("test")];
  expect(lastOfEach(calls, (call) => call, 2)).toEqual(["distress", "test", "test"]);
});

test("times are ordered as times, since their text has no fixed number of decimals", () => {
  const times = ["2026-03-01T10:00:00Z", "2026-03-01T10:00:00.500Z"];
  expect(newestFirst(times, (time) => time)).toEqual(times.toReversed());
});
