// The console's names for the API's records. `npm run types` makes schema.d.ts from openapi.json.
import type { FeatureCollection, MultiPolygon, Polygon } from "geojson";
import type { components } from "./schema";

export type Schemas = components["schemas"];

export type Alarm = Schemas["AlarmRecord"];
export type Call = Schemas["CallRecord"];
export type CallRequest = Schemas["CallRequest"];
export type CallType = Schemas["CallType"];
export type Case = Schemas["IncidentCase"];
export type Clip = Schemas["CallAudio"];
export type Entry = Schemas["Entry"];
export type Events = Schemas["Events"];
export type Fix = Schemas["TrackPoint"];
export type Hearing = Schemas["Hearing"];
export type Heartbeat = Schemas["Heartbeat"];
export type Incident = Schemas["IncidentRecord"];
export type NavtexMessage = Schemas["NavtexMessage"];
export type Origin = Schemas["Origin"];
export type Outcome = Schemas["IncidentRecordOutcome"];
export type Priority = Schemas["AlarmPriority"];
export type Receiver = Schemas["ReceiverRecord"];
export type Register = Schemas["Register"];
export type Role = Schemas["Role"];
export type Session = Schemas["Session"];
export type Slot = Schemas["StationSlots"]["slots"][number];
export type Station = NonNullable<Case["station"]>;
export type Statistics = Schemas["CallStatistics"];
export type Transmission = Schemas["TransmissionRecord"];
export type User = Schemas["User"];

/** The API keeps this as plain GeoJSON, so its document gives no schema. */
export type Areas = FeatureCollection<Polygon | MultiPolygon, { name: string; ours: boolean }>;
