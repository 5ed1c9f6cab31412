import { expect, test } from "vitest";
import type { Alarm } from "../api/types";
import { isLate, mostPressingFirst, withAlarm, withSounding } from "./merge";

const alarm = (id: string, changes: Partial<Alarm> = {}) =>
  ({
    id,
    revision: 1,
    priority: "distress",
    state: "sounding",
    origin: "live",
    heardAt: "2026-03-01T10:00:00Z",
    raisedAt: "2026-03-01T10:00:08Z",
    ...changes,
  }) as Alarm;

const silenced = (id: string) => alarm(id, { state: "silenced", silencedBy: "night" });

test("a silenced alarm takes newer details without sounding again, in either order", () => {
  const newer = alarm("a", { revision: 2, nature: "sinking" });
  const expected = [{ state: "silenced", silencedBy: "night", nature: "sinking" }];
  expect(withAlarm([silenced("a")], newer)).toMatchObject(expected);
  expect(withAlarm([newer], silenced("a"))).toMatchObject(expected);
});

test("old silenced alarms are forgotten, and sounding ones never", () => {
  const sounding = Array.from({ length: 150 }, (_, i) => alarm(`on${i}`));
  const quiet = Array.from({ length: 150 }, (_, i) => silenced(`off${i}`));
  const kept = [...sounding, ...quiet].reduce(withAlarm, []);
  expect(kept.filter(({ state }) => state === "sounding")).toHaveLength(150);
  expect(kept).toHaveLength(250);
});

test("after a gap, what was silenced meanwhile stops and what was raised sounds", () => {
  const caughtUp = withSounding([alarm("a"), silenced("b")], [alarm("c")]);
  expect(caughtUp.map(({ id, state }) => `${id} ${state}`)).toEqual(["b silenced", "c sounding"]);
});

test("a real call leads an exercise, and an exercise leads a technical fault", () => {
  const order = mostPressingFirst([
    alarm("fault", { priority: "technical" }),
    alarm("drill", { origin: "simulated" }),
    alarm("urgency", { priority: "urgency" }),
    alarm("answered", { endedAt: "2026-03-01T10:01:00Z" }),
    alarm("second", { raisedAt: "2026-03-01T10:02:00Z" }),
    alarm("first"),
  ]);
  expect(order.map(({ id }) => id).join(" ")).toBe("first second answered urgency drill fault");
});

test("an alarm from a backlog is late, and one that took its call's length is not", () => {
  expect(isLate(alarm("a"))).toBe(false);
  expect(isLate(alarm("a", { raisedAt: "2026-03-01T12:00:00Z" }))).toBe(true);
});
