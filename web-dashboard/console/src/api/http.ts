import { createStore } from "../ui/store";

/** Why a request failed, in words that can be shown. Status 0 means that nothing answered. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    /** The bad rows of a refused file. */
    readonly rows: { line: number; message: string }[] = [],
    /** A type of call that may be sent in place of the refused one. */
    readonly offer: string | null = null,
  ) {
    super(detail);
  }
}

export const csrfToken = createStore("");

const PATIENCE_MS = 20_000;

async function problemOf(response: Response): Promise<Problem> {
  const body = await response.json().catch(() => ({}));
  const detail = body.detail ?? `The platform answered ${response.status} ${response.statusText}.`;
  return new Problem(response.status, detail, body.errors, body.offer);
}

/** `fetch` for the front door: it proves where a write came from, and throws every failure. */
export async function send(request: Request): Promise<Response> {
  if (request.method !== "GET") request.headers.set("X-CSRF-Token", csrfToken.get());
  // An import takes as long as its file does.
  const patience = request.url.includes("/import") ? 15 * PATIENCE_MS : PATIENCE_MS;
  const response = await fetch(request, { signal: AbortSignal.timeout(patience) }).catch(() => {
    const doubt = request.method === "GET" ? "" : " Check whether this took effect.";
    throw new Problem(0, `The platform does not answer.${doubt}`);
  });
  if (response.ok) return response;
  throw await problemOf(response);
}

export type Query = Record<string, string | number | boolean | null | undefined>;

/** A URL of the API, without the parameters that are empty. */
export function apiUrl(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/api/v1${path}${given.length ? `?${search}` : ""}`;
}
