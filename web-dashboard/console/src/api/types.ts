import type { FeatureCollection, MultiPolygon, Polygon } from "geojson";
import type { Position } from "../chart/geometry";

type N<T> = T | null;
export type Origin = "live" | "replayed" | "simulated" | "self-test";
export type Role = "viewer" | "operator" | "administrator";
export type Priority =
  "distress" | "urgency" | "search-and-rescue" | "coverage" | "reminder" | "technical";
export type Outcome = "real" | "false" | "test" | "handed-over";
interface Detail {
  label: string;
  value: string;
}
export interface Heartbeat {
  at: string;
  trustworthy: boolean;
  faults: string[];
  warnings: string[];
}
export interface Session {
  name: string;
  role: Role;
  mayTransmit: boolean;
  source: string;
  csrfToken: N<string>;
}
export interface User {
  name: string;
  role: Role;
  mayTransmit: boolean;
  disabled: boolean;
  source: string;
}
export interface Token {
  id: string;
  name: string;
  role: Role;
  mayTransmit: boolean;
  createdBy: string;
  createdAt: string;
  expiresAt: N<string>;
  revokedAt: N<string>;
}
export interface AuditEntry {
  id: number;
  at: string;
  actor: string;
  address: string;
  method: string;
  path: string;
  status: number;
  note: N<string>;
}
export interface Alarm {
  id: string;
  revision: number;
  priority: Priority;
  state: "sounding" | "silenced";
  subject: string;
  title: string;
  detail: string;
  casualty: N<string>;
  casualtyText: N<string>;
  nature: N<string>;
  position: N<Position>;
  positionText: N<string>;
  doubtful: boolean;
  origin: Origin;
  sites: string[];
  frequencyKhz: N<number>;
  callId: N<string>;
  incidentId: N<string>;
  navtexMessageId: N<string>;
  heardAt: string;
  lastHeardAt: string;
  raisedAt: string;
  escalatedAt: N<string>;
  endedAt: N<string>;
  ending: N<"acknowledged" | "cancelled" | "closed" | "cleared">;
  silencedBy: N<string>;
  silencedAt: N<string>;
}
export interface Call {
  id: string;
  revision: number;
  status: "ok" | "damaged";
  type: string;
  category: N<string>;
  from: N<string>;
  to: N<string>;
  casualty: N<string>;
  position: N<Position>;
  fromText: N<string>;
  casualtyText: N<string>;
  area: N<{ north: number; west: number; south: number; east: number }>;
  summary: string;
  details: Detail[];
  notes: string[];
  symbols: N<number>[];
  expansion: N<number>[];
  recovery: string;
  frequencyKhz: number;
  origin: Origin;
  heardAt: string;
  lastHeardAt: string;
  receptions: {
    id: string;
    site: string;
    heardAt: string;
    snrDb: N<number>;
    frequencyErrorHz: N<number>;
    corrected: number[];
  }[];
}
export interface Clip {
  id: string;
  site: string;
  startsAt: string;
  url: string;
}
export interface Incident {
  id: string;
  revision: number;
  version: number;
  state: "open" | "acknowledged" | "cancelled" | "closed";
  casualty: N<string>;
  casualtyText: N<string>;
  casualtyName: N<string>;
  nature: N<string>;
  position: N<Position>;
  positionText: N<string>;
  fixAt: N<string>;
  positionDoubt: N<string>;
  probableArea: N<number[][]>;
  responsibility: N<{ name: string; ours: boolean }>;
  doubtful: boolean;
  origin: Origin;
  openedAt: string;
  lastHeardAt: string;
  answeredAt: N<string>;
  window: N<{ opensAt: string; deadline: N<string> }>;
  owner: N<string>;
  closedAt: N<string>;
  outcome: N<Outcome>;
  mergedInto: N<string>;
  sites: string[];
  frequenciesKhz: number[];
  callIds: string[];
}
export interface Station {
  mmsi: string;
  kind: string;
  flagState: N<string>;
  name: N<string>;
  callSign: N<string>;
  phone: N<string>;
  email: N<string>;
  others: Detail[];
}
export interface Entry {
  at: string;
  kind: "call" | "action" | "note" | "timer" | "transmission";
  by: N<string>;
  text: string;
  callId: N<string>;
  type: N<string>;
}
export interface Fix {
  position: Position;
  positionText: string;
  fixAt: N<string>;
  heardAt: string;
  ageSeconds: N<number>;
  callId: string;
}
export interface Hearing {
  site: string;
  frequencyKhz: number;
  direct: boolean;
  receptions: number;
  bestSnrDb: N<number>;
  lastHeardAt: string;
}
export interface Case {
  incident: Incident;
  station: N<Station>;
  timeline: Entry[];
  track: Fix[];
  heardBy: Hearing[];
}
export interface OwnStation {
  mmsis: string[];
  answerTests: boolean;
  transmitters: { site: string; frequencyKhz: number; origin: Origin }[];
}
export interface CallRequest {
  type: string;
  incidentId?: string;
  site?: string;
  frequencyKhz?: number;
  to?: string;
  category?: string;
  channel?: string;
  transmitChannel?: string;
  mode?: string;
  reason?: string;
  pollFirst?: boolean;
  area?: { north: number; west: number; height: number; width: number };
  distress?: { casualty?: string; nature?: string; position?: Position; time?: string };
}
export interface Transmission {
  id: string;
  state:
    | "draft"
    | "polling"
    | "no-poll-reply"
    | "queued"
    | "sent"
    | "failed"
    | "answered"
    | "unanswered"
    | "discarded";
  draft: {
    by: N<string>;
    at: string;
    type: string;
    summary: string;
    details: Detail[];
    warnings: string[];
    site: string;
    frequencyKhz: number;
    origin: Origin;
    pollFirst: boolean;
  };
  sentAt: N<string>;
  heardBackAt: N<string>;
  dueAt: N<string>;
  failure: N<string>;
  replyCallId: N<string>;
  reply: N<string>;
}
export type Areas = FeatureCollection<Polygon | MultiPolygon, { name: string; ours: boolean }>;
type Presentation =
  "shown" | "repeat" | "station-excluded" | "subject-excluded" | "no-header" | "too-damaged";
export interface NavtexMessage {
  key: string;
  id: N<string>;
  subject: N<string>;
  subjectName: N<string>;
  text: string;
  errorRate: number;
  complete: boolean;
  cut: boolean;
  presentation: Presentation;
  shownAt: N<string>;
  issuedAt: N<string>;
  number: N<string>;
  cancels: string[];
  shapes: { kind: "point" | "circle" | "line" | "area"; points: Position[]; radiusNm: N<number> }[];
  force: N<{
    state: "in-force" | "cancelled" | "expired" | "lapsed" | "withdrawn";
    until: string;
    endedBy: N<string>;
  }>;
  frequencyKhz: number;
  origin: Origin;
  heardAt: string;
  lastHeardAt: string;
  receptions: {
    id: string;
    site: string;
    heardAt: string;
    snrDb: N<number>;
    text: string;
    errorRate: number;
    presentation: Presentation;
  }[];
}
export interface NavtexFilter {
  excludedStations: string[];
  excludedSubjects: string[];
  subjects: { letter: string; name: string; mandatory: boolean }[];
}
export interface NavtexStation {
  key: string;
  name: string;
  letter: string;
  frequencyKhz: number;
  own: boolean;
  slots?: string[];
}
export interface Slot {
  start: string;
  state: "heard" | "poor" | "overrun" | "missed" | "due" | "unwatched";
  messages: string[];
  errorRate: N<number>;
  overrunSeconds: N<number>;
}
export interface Receiver {
  id: string;
  site: string;
  receiver: string;
  frequencyKhz: number;
  state: "working" | "degraded" | "deaf" | "silent";
  problems: string[];
  lastSeenAt: string;
  lastSelfTestAt: N<string>;
  status: {
    origin: Origin;
    position: N<Position>;
    antennaHeightM: N<number>;
    canTransmit: boolean;
    audio: N<{
      levelDbfs: number;
      noiseFloorDbfs: number;
      clippedFraction: number;
      droppedSamples: number;
    }>;
    lastCallAt: N<string>;
    selfTestIntervalSeconds: N<number>;
    clockOffsetSeconds: N<number>;
    spool: N<{ records: number; bytes: number; limitBytes: number; discarded: number }>;
  };
}
export interface Service {
  service: string;
  state: "working" | "stalled" | "silent";
  instances: number;
  databaseUp: boolean;
  stalled: string[];
}
export interface Output {
  name: string;
  kind: string;
  waiting: number;
  lastDeliveredAt: N<string>;
  failure: N<string>;
}
export interface Statistics {
  hours: { start: string; callsByCategory: Record<string, number> }[];
  sites: { site: string; calls: number; heardAlone: number; meanSnrDb: N<number> }[];
}
