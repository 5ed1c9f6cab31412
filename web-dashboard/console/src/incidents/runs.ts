import type { Entry } from "../api/types";

const FOLDED_FROM = 4;

/** The timeline in order, with each long run of relays gathered into one item. */
export function foldRelays(timeline: Entry[]): Entry[][] {
  const isRelay = (entry?: Entry) => entry?.type?.startsWith("distress-relay") ?? false;
  const runs: Entry[][] = [];
  for (const entry of timeline) {
    const run = runs.at(-1);
    if (run && isRelay(run[0]) && isRelay(entry)) run.push(entry);
    else runs.push([entry]);
  }
  return runs.flatMap((run) => (run.length < FOLDED_FROM ? run.map((entry) => [entry]) : [run]));
}
