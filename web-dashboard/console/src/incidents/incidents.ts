import { queryOptions, useQuery } from "@tanstack/react-query";
import { allPages } from "../api/queries";
import { api } from "../api/routes";
import type { Incident } from "../api/types";
import { incidentFeed } from "../live/feeds";
import { newestFirst } from "../live/records";

const STATES: Incident["state"][] = ["open", "acknowledged", "cancelled"];

/** Every page of them: an incident must not go unseen for being old. */
const fetchUnclosed = () =>
  allPages((cursor) => api.incidents.list({ state: STATES, limit: 500, cursor }));

/** Those that are not closed: real before exercise, then unanswered first, then newest first. */
export function useOpenIncidents() {
  const query = useQuery({
    queryKey: ["incidents", "unclosed"],
    queryFn: fetchUnclosed,
    staleTime: 30_000,
  });
  const rank = ({ origin, state }: Incident) => STATES.indexOf(state) + (origin === "live" ? 0 : 3);
  const incidents = newestFirst(incidentFeed.useOver(query.data), ({ openedAt }) => openedAt)
    .filter(({ state, mergedInto }) => state !== "closed" && !mergedInto)
    .sort((a, b) => rank(a) - rank(b));
  return { incidents, error: query.error, isPending: query.isPending };
}

/** An alarm does not wait for its incident, so it may know only the call. */
export function useIncidentOf(cause: { callId: string | null; incidentId: string | null }) {
  const { incidents } = useOpenIncidents();
  return (
    incidents.find(({ callIds }) => callIds.includes(cause.callId ?? "")) ??
    incidents.find(({ id }) => id === cause.incidentId)
  );
}

export const casualtyLabel = (incident: Incident) =>
  incident.casualtyName ?? incident.casualtyText ?? "Unidentified casualty";

export const caseQuery = (id: string) =>
  queryOptions({ queryKey: ["incidents", "case", id], queryFn: () => api.incidents.get(id) });

export const useCase = (id: string) => useQuery(caseQuery(id));
