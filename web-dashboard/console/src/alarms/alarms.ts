import { api } from "../api/routes";
import type { Alarm } from "../api/types";
import { clock } from "../live/clock";
import { lapse } from "../live/stream";
import { createStore } from "../ui/store";
import { concernsLife, isSounding, mostPressingFirst, withAlarm } from "./merge";
import { PRIORITIES } from "./priorities";
import { play } from "./speaker";
import type { Tone } from "./tones";

/** Every sounding alarm, and the latest silenced ones. */
export const alarms = createStore<Alarm[]>([]);

/** What a person has quietened on this console alone, until when. */
export const hushedUntil = createStore<Record<string, number>>({});

export const LAPSE = "lapse";
export const HUSH_MINUTES = 5;

/** A click may hang for as long as the network likes, but the noise must stop. */
const SILENCE_PATIENCE_MS = 2500;
const TEST_MS = 2000;

const testing = createStore<Tone | null>(null);

export function hush(id: string): void {
  const running = Object.entries(hushedUntil.get()).filter(([, until]) => until > clock.get());
  hushedUntil.set({ ...Object.fromEntries(running), [id]: clock.get() + HUSH_MINUTES * 60_000 });
}

export const isHushed = (id: string) => (hushedUntil.get()[id] ?? 0) > clock.get();

/** Silences it everywhere or, failing that, here for a while. */
export async function silence(alarm: Alarm): Promise<void> {
  const fallback = setTimeout(() => hush(alarm.id), SILENCE_PATIENCE_MS);
  try {
    const silenced = await api.alarms.silence(alarm.id);
    alarms.set(withAlarm(alarms.get(), silenced));
  } catch (error) {
    hush(alarm.id);
    throw error;
  } finally {
    clearTimeout(fallback);
  }
}

export function testTone(tone: Tone): void {
  testing.set(tone);
  setTimeout(() => testing.get() === tone && testing.set(null), TEST_MS);
}

function announce(): void {
  const sounding = mostPressingFirst(alarms.get().filter(isSounding));
  const loudest = sounding.find(({ id }) => !isHushed(id));
  const lapsed = lapse.get() !== null && !isHushed(LAPSE);
  if (loudest && (concernsLife(loudest) || !lapsed)) play(PRIORITIES[loudest.priority].tone);
  else play(lapsed ? "watch-lost" : testing.get());

  const worst = sounding[0] ? PRIORITIES[sounding[0].priority].name : lapse.get() && "Not watching";
  document.title = worst ? `⚠ ${worst.toUpperCase()} – Shorewatch` : "Shorewatch";
}

/** Keeps the sound and the tab's title in step with the alarms, whatever becomes of the page. */
export function soundAlarms(): void {
  let kind = lapse.get()?.kind;
  lapse.subscribe(() => {
    // Quiet was granted for one lapse, and does not carry over to the next.
    if (lapse.get()?.kind !== kind) hushedUntil.set({ ...hushedUntil.get(), [LAPSE]: 0 });
    kind = lapse.get()?.kind;
  });
  for (const store of [alarms, hushedUntil, lapse, testing, clock]) store.subscribe(announce);
}
