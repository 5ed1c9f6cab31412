import { createStore, useStore } from "../ui/store";

let serverAheadMs = 0;

/** The platform's time, to the second: ages and deadlines must not depend on this computer's. */
export const clock = createStore(Date.now());

export const useNow = () => useStore(clock);

export function setServerTime(at: string): void {
  serverAheadMs = Date.parse(at) - Date.now();
}

export function startClock(): void {
  const tick = () => clock.set(Math.floor((Date.now() + serverAheadMs) / 1000) * 1000);
  new Worker(new URL("./ticker.ts", import.meta.url), { type: "module" }).onmessage = tick;
  // The watchdog hangs on this clock, so it must also run if the worker could not be loaded.
  setInterval(tick, 1000);
}
