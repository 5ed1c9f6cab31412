import { expect, test } from "vitest";
import { samplesOf } from "./tones";

const RATE = 48_000;

/** The pitch of each quarter of a second to the nearest 100 Hz, from rising zero crossings. */
function pitches(samples: Float32Array): number[] {
  return Array.from({ length: samples.length / (RATE / 4) }, (_, quarter) => {
    const part = samples.subarray((quarter * RATE) / 4, ((quarter + 1) * RATE) / 4);
    const crossings = part.filter((value, i) => value > 0 && (part[i - 1] ?? 0) <= 0).length;
    return Math.round((crossings * 4) / 100) * 100;
  });
}

test("distress alternates 2200 and 1300 Hz every 250 ms", () => {
  expect(pitches(samplesOf("distress", RATE))).toEqual([2200, 1300]);
});

test("urgency alternates 2200 Hz and silence", () => {
  expect(pitches(samplesOf("urgency", RATE))).toEqual([2200, 0]);
});

test("no other alarm uses the pitch of distress and urgency", () => {
  for (const tone of ["search-and-rescue", "watch-lost", "notice"] as const) {
    const highest = Math.max(...pitches(samplesOf(tone, RATE)));
    expect(highest).toBeGreaterThan(0);
    expect(highest).toBeLessThan(2000);
  }
});
