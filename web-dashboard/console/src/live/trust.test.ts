import { expect, test } from "vitest";
import { lapseOf } from "./trust";

const heartbeat = { at: "2026-03-01T10:00:00Z", trustworthy: true, faults: [], warnings: [] };

test("one missed heartbeat is no lapse", () => {
  expect(lapseOf({ heartbeat, quietMs: 4500, signedOut: null })).toBeNull();
});

test("silence is a lapse well within ten seconds, also if there never was a heartbeat", () => {
  expect(lapseOf({ heartbeat, quietMs: 8000, signedOut: null })?.kind).toBe("disconnected");
  expect(lapseOf({ heartbeat: null, quietMs: 8000, signedOut: null })?.kind).toBe("disconnected");
});

test("a live connection to a broken platform is a lapse that gives the platform's reasons", () => {
  const broken = { ...heartbeat, trustworthy: false, faults: ["Kafka does not answer."] };
  expect(lapseOf({ heartbeat: broken, quietMs: 0, signedOut: null })?.reasons).toEqual(
    broken.faults,
  );
});

test("an ended session is named as the cause, rather than the silence that follows it", () => {
  expect(lapseOf({ heartbeat, quietMs: 60_000, signedOut: "Revoked." })?.kind).toBe("signed-out");
});
