import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { csrfToken, Problem } from "../api/http";
import { api } from "../api/routes";
import type { Session } from "../api/types";
import { createStore, useStore } from "../ui/store";

/** Undefined until the platform has said whether there is one. */
export const session = createStore<Session | null | undefined>(undefined);

/** Why a session ended that the operator did not end. */
export const signedOut = createStore<string | null>(null);

/** Outlives a reload of the tab, so that a console which comes back signed out still alarms. */
const ON_WATCH = "shorewatch.on-watch";

function remember(onWatch?: boolean): boolean {
  try {
    if (onWatch !== undefined) sessionStorage.setItem(ON_WATCH, String(onWatch));
    return sessionStorage.getItem(ON_WATCH) === "true";
  } catch {
    return false;
  }
}

export function accept(current: Session): void {
  csrfToken.set(current.csrfToken ?? "");
  remember(true);
  session.set(current);
  signedOut.set(null);
}

export function lapseSession(reason: string): void {
  if (session.get() || remember()) signedOut.set(signedOut.get() ?? reason);
  session.set(null);
}

/** Asking also renews the cookie. */
export async function checkSession(): Promise<void> {
  const asked = session.get();
  try {
    accept(await api.session.get());
  } catch (error) {
    const isOver = error instanceof Problem && error.status === 401;
    if (isOver && session.get() === asked) lapseSession("The session has ended.");
  }
}

export async function signOut(): Promise<void> {
  const current = session.get();
  // First, or the end of the stream would be taken for a lapse.
  remember(false);
  session.set(null);
  try {
    await api.session.end();
    location.assign("/");
  } catch (error) {
    if (current) accept(current);
    throw error;
  }
}

export function useRights() {
  const current = useStore(session);
  const operate = current?.role === "operator" || current?.role === "administrator";
  return {
    name: current?.name ?? "",
    operate,
    administer: current?.role === "administrator",
    transmit: operate && current.mayTransmit,
  };
}

export function useTiles() {
  const { data } = useQuery({ queryKey: ["settings"], queryFn: api.settings, staleTime: 60_000 });
  const [url, attribution = null] = [data?.tileUrl, data?.tileAttribution];
  return useMemo(() => (url ? { url, attribution } : null), [url, attribution]);
}
