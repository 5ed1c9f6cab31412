import createClient from "openapi-fetch";
import { send } from "./http";
import type { paths } from "./schema";
import type { Areas, CallRequest, Register, Schemas } from "./types";

const { GET, POST, PUT, PATCH, DELETE } = createClient<paths>({
  fetch: send,
  querySerializer: { array: { style: "form", explode: false } },
});

type QueryOf<P extends keyof paths> = paths[P] extends { get: { parameters: { query?: infer Q } } }
  ? Q
  : never;

/** `send` throws every failure, so an answer that gets this far has its data. */
const data = async <T>(answer: Promise<{ data?: T }>) => (await answer).data as T;

const where = <Q>(query: Q) => ({ params: { query } });
const at = <P>(path: P) => ({ params: { path } });

/** A file goes as it is: the server finds its encoding. */
const upload = (file: File) => ({
  body: file,
  bodySerializer: () => file,
  headers: { "Content-Type": "application/octet-stream" },
});

/** Every route that the console uses. */
export const api = {
  session: {
    get: () => data(GET("/api/v1/session")),
    start: (body: Schemas["Login"]) => data(POST("/api/v1/session", { body })),
    end: () => DELETE("/api/v1/session"),
    changePassword: (body: Schemas["PasswordChange"]) => PUT("/api/v1/session/password", { body }),
    options: () => data(GET("/auth/options")),
  },
  settings: () => data(GET("/api/v1/settings")),
  alarms: {
    list: (query: QueryOf<"/api/v1/alarms">) => data(GET("/api/v1/alarms", where(query))),
    silence: (id: string) => data(POST("/api/v1/alarms/{id}/silence", at({ id }))),
  },
  calls: {
    list: (query: QueryOf<"/api/v1/calls">) => data(GET("/api/v1/calls", where(query))),
    get: (id: string) => data(GET("/api/v1/calls/{id}", at({ id }))),
    audio: (id: string) => data(GET("/api/v1/calls/{id}/audio", at({ id }))),
    statistics: (query: QueryOf<"/api/v1/calls/statistics">) =>
      data(GET("/api/v1/calls/statistics", where(query))),
  },
  incidents: {
    list: (query: QueryOf<"/api/v1/incidents">) => data(GET("/api/v1/incidents", where(query))),
    get: (id: string) => data(GET("/api/v1/incidents/{id}", at({ id }))),
    assign: (id: string, body: Schemas["OwnerChangeRequest"]) =>
      data(POST("/api/v1/incidents/{id}/owner", { ...at({ id }), body })),
    addNote: (id: string, body: Schemas["Note"]) =>
      data(POST("/api/v1/incidents/{id}/notes", { ...at({ id }), body })),
    close: (id: string, body: Schemas["ClosingRequest"]) =>
      data(POST("/api/v1/incidents/{id}/close", { ...at({ id }), body })),
    reopen: (id: string, body: Schemas["Reopening"]) =>
      data(POST("/api/v1/incidents/{id}/reopen", { ...at({ id }), body })),
    merge: (id: string, body: Schemas["Merge"]) =>
      data(POST("/api/v1/incidents/{id}/merge", { ...at({ id }), body })),
    split: (id: string, body: Schemas["Split"]) =>
      data(POST("/api/v1/incidents/{id}/split", { ...at({ id }), body })),
  },
  station: () => data(GET("/api/v1/station")),
  transmissions: {
    list: (query: QueryOf<"/api/v1/transmissions">) =>
      data(GET("/api/v1/transmissions", where(query))),
    draft: (body: CallRequest) => data(POST("/api/v1/transmissions", { body })),
    confirm: (id: string) => data(POST("/api/v1/transmissions/{id}/confirm", at({ id }))),
    discard: (id: string) => data(POST("/api/v1/transmissions/{id}/discard", at({ id }))),
  },
  registers: {
    lookUp: (mmsi: string[]) => data(GET("/api/v1/registers/lookup", where({ mmsi }))),
    list: (register: Register, query: QueryOf<"/api/v1/registers/{register}">) =>
      data(GET("/api/v1/registers/{register}", { params: { path: { register }, query } })),
    import: (register: Register, file: File, query: { replace: boolean; charset?: string }) =>
      data(
        POST("/api/v1/registers/{register}/import", {
          params: { path: { register }, query },
          ...upload(file),
        }),
      ),
    remove: (register: Register, mmsi: string) =>
      DELETE("/api/v1/registers/{register}/{mmsi}", at({ register, mmsi })),
  },
  areas: {
    get: () => data(GET("/api/v1/areas")) as Promise<Areas>,
    replace: (file: File) => data(PUT("/api/v1/areas", upload(file))) as Promise<Areas>,
  },
  navtex: {
    messages: (query: QueryOf<"/api/v1/navtex/messages">) =>
      data(GET("/api/v1/navtex/messages", where(query))),
    message: (key: string) => data(GET("/api/v1/navtex/messages/{key}", at({ key }))),
    withdraw: (key: string) => POST("/api/v1/navtex/messages/{key}/withdraw", at({ key })),
    filter: () => data(GET("/api/v1/navtex/filter")),
    setFilter: (body: Schemas["ExclusionsRequest"]) => PUT("/api/v1/navtex/filter", { body }),
    slots: () => data(GET("/api/v1/navtex/slots")),
    addStation: (body: Schemas["NewStationRequest"]) => POST("/api/v1/navtex/stations", { body }),
    removeStation: (key: string) => DELETE("/api/v1/navtex/stations/{key}", at({ key })),
    importStations: (file: File) => data(POST("/api/v1/navtex/stations/import", upload(file))),
  },
  receivers: {
    list: () => data(GET("/api/v1/receivers")),
    retire: (id: string) => DELETE("/api/v1/receivers/{id}", at({ id })),
  },
  services: () => data(GET("/api/v1/services")),
  outputs: () => data(GET("/api/v1/outputs")),
  users: {
    list: () => data(GET("/api/v1/users")),
    add: (body: Schemas["NewUserRequest"]) => data(POST("/api/v1/users", { body })),
    change: (name: string, body: Schemas["UserChangeRequest"]) =>
      data(PATCH("/api/v1/users/{name}", { ...at({ name }), body })),
    remove: (name: string) => DELETE("/api/v1/users/{name}", at({ name })),
  },
  tokens: {
    list: (cursor?: string) => data(GET("/api/v1/tokens", where({ cursor }))),
    issue: (body: Schemas["NewTokenRequest"]) => data(POST("/api/v1/tokens", { body })),
    revoke: (id: string) => DELETE("/api/v1/tokens/{id}", at({ id })),
  },
  audit: (query: QueryOf<"/api/v1/audit">) => data(GET("/api/v1/audit", where(query))),
};
