import { expect, test } from "vitest";
import type { Entry } from "../api/types";
import { foldRelays } from "./runs";

const entries = (count: number, type: string | null) => Array<Entry>(count).fill({ type } as Entry);

test("two hundred relays take one line, and never swallow an alert or a note", () => {
  const timeline = [
    ...entries(1, "distress-alert"),
    ...entries(200, "distress-relay"),
    ...entries(1, null),
    ...entries(2, "distress-relay"),
    ...entries(4, "distress-alert"),
  ];
  expect(foldRelays(timeline).map((run) => run.length)).toEqual([1, 200, 1, 1, 1, 1, 1, 1, 1]);
});
