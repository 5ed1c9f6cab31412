import {
  keepPreviousData,
  QueryClient,
  useInfiniteQuery,
  useMutation,
} from "@tanstack/react-query";
import { Problem } from "./http";

const isRefusal = (error: Error) =>
  error instanceof Problem && error.status >= 400 && error.status < 500;

/** The first part of every query's key, by which changes find the queries that they outdate. */
export type Topic =
  | "alarms"
  | "areas"
  | "audit"
  | "calls"
  | "incidents"
  | "navtex"
  | "receivers"
  | "registers"
  | "settings"
  | "tokens"
  | "transmissions"
  | "users";

declare module "@tanstack/react-query" {
  interface Register {
    queryKey: readonly [Topic, ...unknown[]];
  }
}

export const queries = new QueryClient({
  defaultOptions: {
    queries: {
      // The platform may be on this very computer, with no network at all.
      networkMode: "always",
      retry: (failures, error) => failures < 1 && !isRefusal(error),
      refetchInterval: (query) => (query.state.status === "error" ? 5000 : false),
      refetchOnWindowFocus: false,
    },
    mutations: { networkMode: "always" },
  },
});

export async function refresh(topic: Topic): Promise<void> {
  const filter = { queryKey: [topic] } as const;
  // An answer on its way is awaited, not abandoned, or a slow link would never get one through.
  // It may predate the change, so another is asked for after it.
  const wasFetching = queries.isFetching(filter) > 0;
  await queries.invalidateQueries(filter, { cancelRefetch: false });
  if (wasFetching) await queries.invalidateQueries(filter, { cancelRefetch: false });
}

/** A change by the operator. Its topic is fetched again also on failure, which may be a conflict. */
export const useAction = <Input, Result>(topic: Topic, act: (input: Input) => Promise<Result>) =>
  useMutation({ mutationFn: act, onSettled: () => void refresh(topic) });

export interface Page<T> {
  items: T[];
  next: string | null;
}

export function usePages<T>(
  queryKey: readonly [Topic, ...unknown[]],
  fetchPage: (cursor: string | undefined) => Promise<Page<T>>,
) {
  return useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => fetchPage(pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    placeholderData: keepPreviousData,
  });
}

export async function allPages<T>(fetchPage: (cursor?: string) => Promise<Page<T>>): Promise<T[]> {
  let page = await fetchPage();
  const all = [...page.items];
  while (page.next) {
    page = await fetchPage(page.next);
    all.push(...page.items);
  }
  return all;
}
