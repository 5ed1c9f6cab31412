import { expect, test } from "vitest";
import { watchState } from "./health";

const well = { lapsed: false, warnings: [], receivers: [{ state: "working" as const }] };

test("all is well", () => {
  expect(watchState(well)).toEqual({ colour: "good", text: "Watching · 1 receiver" });
});

test.each<[Partial<Parameters<typeof watchState>[0]>, string]>([
  [{ lapsed: true }, "Not watching"],
  [{ receivers: [] }, "No receivers"],
  [{ receivers: "unknown" }, "Receivers unknown"],
  [{ receivers: [{ state: "working" }, { state: "deaf" }] }, "1 of 2 receivers not hearing"],
  [{ receivers: [{ state: "degraded" }] }, "Watching, with 1 warning"],
  [{ warnings: ["The database does not answer."] }, "Watching, with 1 warning"],
])("%j is a fault", (change, text) => {
  expect(watchState({ ...well, ...change })).toEqual({ colour: "fault", text });
});
