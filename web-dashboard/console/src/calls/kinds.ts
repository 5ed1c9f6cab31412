import type { Call, CallType } from "../api/types";
import type { Colour } from "../ui/tags";
import { spelled } from "../words/text";

export type TrafficClass =
  "distress" | "urgency" | "safety" | "position" | "routine" | "test" | "unknown";

const TESTS = ["test", "test-ack", "poll", "poll-ack"];

/** Tests and position requests are sent as safety calls, and would bury the real ones. */
export function trafficClass({ type, category }: Pick<Call, "type" | "category">): TrafficClass {
  if (category === "distress" || type.startsWith("distress")) return "distress";
  if (category === "urgency") return "urgency";
  if (TESTS.includes(type)) return "test";
  if (category === null) return "unknown";
  if (type.startsWith("position")) return "position";
  return category === "safety" ? "safety" : "routine";
}

export const CLASS_COLOURS: Record<TrafficClass, Colour> = {
  distress: "distress",
  urgency: "urgency",
  safety: "info",
  position: "plain",
  routine: "plain",
  test: "plain",
  unknown: "fault",
};

const TYPE_WORDS: Record<CallType, string> = {
  "distress-alert": "Distress alert",
  "distress-ack": "Distress acknowledgement",
  "distress-cancel": "Distress self-cancel",
  "distress-relay": "Distress relay",
  "distress-relay-ack": "Relay acknowledgement",
  "all-ships": "All-ships call",
  area: "Area call",
  group: "Group call",
  individual: "Individual call",
  "individual-ack": "Call accepted",
  "individual-refusal": "Call refused",
  "position-request": "Position request",
  "position-reply": "Position reply",
  "position-refusal": "Position request refused",
  "position-report": "Position report",
  test: "Test call",
  "test-ack": "Test reply",
  poll: "Poll",
  "poll-ack": "Poll reply",
  acs: "Automatic connection",
  "automatic-service": "Automatic service call",
  "automatic-service-ack": "Automatic service reply",
  vts: "VTS call",
  unrecognised: "Unrecognised call",
};

export const CALL_TYPES = Object.entries(TYPE_WORDS);

export const SAFETY_TYPES = Object.keys(TYPE_WORDS).filter(
  (type) => trafficClass({ type, category: "safety" }) === "safety",
);

export const typeText = (type: string) => TYPE_WORDS[type as CallType] ?? spelled(type);
