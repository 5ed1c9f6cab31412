import { apiUrl, type Query, send } from "./http";
import type { Page } from "./queries";
import type * as T from "./types";

async function ask<R>(method: string, url: string, body?: object): Promise<R> {
  const isFile = body instanceof File;
  const type = isFile && method === "POST" ? "text/csv" : "application/json";
  const init = body && {
    body: isFile ? body : JSON.stringify(body),
    headers: { "Content-Type": type },
  };
  const text = await (await send(new Request(url, { method, ...init }))).text();
  return text ? JSON.parse(text) : (null as R);
}

const get = <R>(path: string, query?: Query) => ask<R>("GET", apiUrl(path, query));
const list =
  <R>(path: string) =>
  (query?: Query) =>
    get<Page<R>>(path, query);
const post = <R>(path: string, body?: object) => ask<R>("POST", apiUrl(path), body);
const remove = (path: string) => ask<null>("DELETE", apiUrl(path));
const act = (action: string) => (id: string, body: object) =>
  post<T.Case>(`/incidents/${id}/${action}`, body);

export const api = {
  session: {
    get: () => get<T.Session>("/session"),
    start: (body: { name: string; password: string }) => post<T.Session>("/session", body),
    end: () => remove("/session"),
    changePassword: (body: { current: string; password: string }) =>
      ask("PUT", apiUrl("/session/password"), body),
    options: () => ask<{ singleSignOn: string | null }>("GET", "/auth/options"),
  },
  settings: () => get<{ tileUrl: string | null; tileAttribution: string | null }>("/settings"),
  alarms: {
    list: list<T.Alarm>("/alarms"),
    silence: (id: string) => post<T.Alarm>(`/alarms/${id}/silence`),
  },
  calls: {
    list: list<T.Call>("/calls"),
    get: (id: string) => get<T.Call>(`/calls/${id}`),
    audio: (id: string) => get<Page<T.Clip>>(`/calls/${id}/audio`),
    statistics: (hours: number) => get<T.Statistics>("/calls/statistics", { hours }),
  },
  incidents: {
    list: list<T.Incident>("/incidents"),
    get: (id: string) => get<T.Case>(`/incidents/${id}`),
    assign: act("owner"),
    addNote: act("notes"),
    close: act("close"),
    reopen: act("reopen"),
    merge: act("merge"),
    split: act("split"),
  },
  station: () => get<T.OwnStation>("/station"),
  transmissions: {
    list: list<T.Transmission>("/transmissions"),
    draft: (body: T.CallRequest) => post<T.Transmission>("/transmissions", body),
    confirm: (id: string) => post<T.Transmission>(`/transmissions/${id}/confirm`),
    discard: (id: string) => post<T.Transmission>(`/transmissions/${id}/discard`),
  },
  registers: {
    lookUp: (mmsis: string[]) => get<Page<T.Station>>("/registers/lookup", { mmsi: mmsis.join() }),
    list: (register: string, query: Query) => get<Page<T.Station>>(`/registers/${register}`, query),
    import: (register: string, file: File, query: Query) =>
      ask<{ imported: number; notes: string[] }>(
        "POST",
        apiUrl(`/registers/${register}/import`, query),
        file,
      ),
    remove: (register: string, mmsi: string) => remove(`/registers/${register}/${mmsi}`),
  },
  areas: {
    get: () => get<T.Areas>("/areas"),
    replace: (file: File) => ask<T.Areas>("PUT", apiUrl("/areas"), file),
  },
  navtex: {
    messages: list<T.NavtexMessage>("/navtex/messages"),
    message: (key: string) => get<T.NavtexMessage>(`/navtex/messages/${key}`),
    withdraw: (key: string) => post(`/navtex/messages/${key}/withdraw`),
    filter: () => get<T.NavtexFilter>("/navtex/filter"),
    setFilter: (body: Omit<T.NavtexFilter, "subjects">) =>
      ask("PUT", apiUrl("/navtex/filter"), body),
    slots: () => get<Page<{ station: T.NavtexStation; slots: T.Slot[] }>>("/navtex/slots"),
    addStation: (body: Omit<T.NavtexStation, "key">) => post("/navtex/stations", body),
    removeStation: (key: string) => remove(`/navtex/stations/${key}`),
    importStations: (file: File) => post<{ imported: number }>("/navtex/stations/import", file),
  },
  receivers: {
    list: () => get<Page<T.Receiver>>("/receivers"),
    retire: (id: string) => remove(`/receivers/${id}`),
  },
  services: () => get<Page<T.Service>>("/services"),
  outputs: () => get<Page<T.Output>>("/outputs"),
  users: {
    list: () => get<Page<T.User>>("/users"),
    add: (body: object) => post<T.User>("/users", body),
    change: (name: string, body: object) =>
      ask<T.User>("PATCH", apiUrl(`/users/${encodeURIComponent(name)}`), body),
    remove: (name: string) => remove(`/users/${encodeURIComponent(name)}`),
  },
  tokens: {
    list: () => get<Page<T.Token>>("/tokens"),
    issue: (body: object) => post<{ token: T.Token; secret: string }>("/tokens", body),
    revoke: (id: string) => remove(`/tokens/${id}`),
  },
  audit: list<T.AuditEntry>("/audit"),
};
