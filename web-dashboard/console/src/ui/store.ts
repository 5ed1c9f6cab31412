import { useSyncExternalStore } from "react";

/** A value that lives outside React, so that alarms do not depend on what is being drawn. */
export interface Store<T> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

export function createStore<T>(initial: T): Store<T> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      if (Object.is(value, current)) return;
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A choice that this browser remembers, where it is allowed to. */
export function rememberedStore<T>(name: string, initial: T): Store<T> {
  const key = `shorewatch.${name}`;
  const store = createStore(initial);
  try {
    store.set(JSON.parse(localStorage.getItem(key) ?? "null") ?? initial);
    store.subscribe(() => localStorage.setItem(key, JSON.stringify(store.get())));
  } catch {
    // Storage is forbidden or spoilt, so the choice lasts as long as the page.
  }
  return store;
}

export const useStore = <T>(store: Store<T>) => useSyncExternalStore(store.subscribe, store.get);
