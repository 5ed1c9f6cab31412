import { useMemo } from "react";
import { refresh, type Topic } from "../api/queries";
import type { Call, Incident } from "../api/types";
import { trafficClass } from "../calls/kinds";
import { createStore, useStore } from "../ui/store";
import { lastOfEach, latest, type Revised } from "./records";

const KEPT_OF_EACH_GROUP = 200;

/** A burst of events is drawn, or fetched for, only this often. */
const DRAW_MS = 200;
const FETCH_MS = 700;

function atMostEvery(ms: number, work: () => void): () => void {
  let due = false;
  return () => {
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      work();
    }, ms);
  };
}

export const refreshSoon = (topic: Topic) => atMostEvery(FETCH_MS, () => void refresh(topic));

/**
 * Records from the event stream. They are laid over what a list fetched, because an event can be
 * ahead of the database, and goes on coming while that is down.
 */
function createFeed<T extends Revised>(groupOf: (record: T) => unknown) {
  const store = createStore<T[]>([]);
  let arrived: T[] = [];
  const flush = () => {
    store.set(lastOfEach(latest([...store.get(), ...arrived]), groupOf, KEPT_OF_EACH_GROUP));
    arrived = [];
  };
  const flushSoon = atMostEvery(DRAW_MS, flush);
  return {
    add(record: T) {
      arrived.push(record);
      // A hidden tab's timers are slow, and the waiting records must not pile up meanwhile.
      if (arrived.length > KEPT_OF_EACH_GROUP) flush();
      else flushSoon();
    },
    clear() {
      arrived = [];
      store.set([]);
    },
    useOver(fetched: T[] | undefined): T[] {
      const streamed = useStore(store);
      return useMemo(() => latest([...streamed, ...(fetched ?? [])]), [fetched, streamed]);
    },
  };
}

export const callFeed = createFeed<Call>(trafficClass);
export const incidentFeed = createFeed<Incident>((incident) => incident.state);
