import { expect, test } from "vitest";
import type { Origin, Receiver } from "../api/types";
import { watchState } from "./health";

const receiver = (state: Receiver["state"], origin: Origin = "live") => ({
  state,
  status: { origin },
});
const well = { lapsed: false, warnings: [], receivers: [receiver("working")] };

test("all is well", () => {
  expect(watchState(well)).toEqual({ colour: "good", text: "Watching · 1 receiver" });
});

test("a drill is not passed off as a watch", () => {
  const receivers = [receiver("working", "simulated")];
  expect(watchState({ ...well, receivers }).text).toBe("Simulated receivers only");
});

test.each<[Partial<Parameters<typeof watchState>[0]>, string]>([
  [{ lapsed: true }, "Not watching"],
  [{ receivers: [] }, "No receivers"],
  [{ receivers: "unknown" }, "Receivers unknown"],
  [{ receivers: [receiver("working"), receiver("deaf")] }, "1 of 2 receivers not hearing"],
  [{ receivers: [receiver("degraded")] }, "Watching, with 1 warning"],
  [{ warnings: ["The database does not answer."] }, "Watching, with 1 warning"],
])("%j is a fault", (change, text) => {
  expect(watchState({ ...well, ...change })).toEqual({ colour: "fault", text });
});
