import { expect, test } from "vitest";
import { age, countdown, duration, fullTime, millis, parseTime, recentTime } from "./time";

const now = millis("2026-03-02T00:01:00Z");

test("times are UTC whatever zone they were written in", () => {
  expect(fullTime("2026-03-02T01:30:05+02:00")).toBe("1 Mar 2026 23:30:05 UTC");
});

test("a time before midnight carries its date", () => {
  expect(recentTime("2026-03-02T00:00:10Z", now)).toBe("00:00:10");
  expect(recentTime("2026-03-01T23:59:10Z", now)).toBe("1 Mar 23:59:10");
  expect(recentTime("2025-03-02T00:00:10Z", now)).toBe("2 Mar 2025 00:00:10");
});

test.each([
  [59_999, "59 s"],
  [60_000, "1 min"],
  [3_600_000, "1 h"],
  [8_100_000, "2 h 15 min"],
  [259_200_000, "3 days"],
])("%i ms is %s", (ms, words) => expect(duration(ms)).toBe(words));

test("a time from a fast clock is not passed off as fresh", () => {
  expect(age(now + 2_000, now)).toBe("0 s ago");
  expect(age(now + 600_000, now)).toBe("10 min in the future");
});

test("a countdown stops at zero", () => {
  expect(countdown(now + 79_200, now)).toBe("1:20");
  expect(countdown(now - 5_000, now)).toBe("0:00");
});

test("a typed time is read as UTC, and a day that does not exist is refused", () => {
  expect(parseTime("2026-03-01")).toBe("2026-03-01T00:00:00Z");
  expect(parseTime(" 2026-03-01 04:30 utc")).toBe("2026-03-01T04:30:00Z");
  expect(parseTime("2026-03-01T04:30:15.250Z")).toBe("2026-03-01T04:30:15Z");
  expect(parseTime("2026-02-30")).toBeNull();
  expect(parseTime("yesterday")).toBeNull();
});
