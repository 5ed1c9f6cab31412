import { expect, test } from "vitest";
import { nextStep } from "./nextStep";

const heard = Date.parse("2026-03-01T10:00:00Z");
const onMf = {
  state: "open" as const,
  origin: "live" as const,
  doubtful: false,
  frequenciesKhz: [2187.5],
  window: { opensAt: "2026-03-01T10:01:00Z", deadline: "2026-03-01T10:02:20Z" },
};

test("on MF the operator is told to wait, then to acknowledge, then that it is overdue", () => {
  expect([18, 60, 200].map((seconds) => nextStep(onMf, heard + seconds * 1000))).toEqual([
    { text: "Listen on 2182 kHz. Acknowledge in 0:42.", pressing: false },
    { text: "Acknowledge now: 1:20 left. Then call on 2182 kHz.", pressing: true },
    { text: "Acknowledge now: overdue by 1 min. Then call on 2182 kHz.", pressing: true },
  ]);
});

test("on VHF it is at once", () => {
  const onVhf = { ...onMf, frequenciesKhz: [156525], window: { ...onMf.window, deadline: null } };
  expect(nextStep(onVhf, heard).text).toBe("Acknowledge now, then call on channel 16.");
});

test("nobody is told to acknowledge a damaged call, another's relay or a recording", () => {
  for (const change of [{ doubtful: true }, { window: null }, { origin: "replayed" as const }]) {
    expect(nextStep({ ...onMf, ...change }, heard + 90_000).text).not.toMatch(/^Acknowledge/);
  }
});

test("a self-cancel still leaves something to do", () => {
  expect(nextStep({ ...onMf, state: "cancelled" }, heard).text).toContain("then close");
});
