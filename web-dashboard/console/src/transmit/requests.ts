import type { Call, CallRequest, CallType } from "../api/types";
import { parsePosition } from "../words/place";

export const NATURES: [string, string][] = [
  ["undesignated", "undesignated"],
  ["fire", "fire or explosion"],
  ["flooding", "flooding"],
  ["collision", "collision"],
  ["grounding", "grounding"],
  ["listing", "listing and may capsize"],
  ["sinking", "sinking"],
  ["adrift", "disabled and adrift"],
  ["abandoning", "abandoning ship"],
  ["piracy", "piracy or armed robbery"],
  ["man-overboard", "man overboard"],
  ["epirb", "EPIRB emission"],
];

export type Part =
  "to" | "area" | "audience" | "category" | "channel" | "reason" | "poll" | "distress";

/** The calls that can be composed, and the parts of the form that each needs. */
export const COMPOSABLE: Partial<Record<CallType, Part[]>> = {
  individual: ["to", "category", "channel", "poll"],
  "all-ships": ["category", "channel"],
  area: ["area", "category", "channel"],
  group: ["to", "category", "channel"],
  "position-request": ["to"],
  poll: ["to"],
  test: ["to"],
  "test-ack": ["to"],
  "individual-ack": ["to", "category", "channel"],
  "individual-refusal": ["to", "category", "reason"],
  "distress-relay": ["distress", "audience"],
};

type Values = (name: string) => string;

/** A site and frequency as the value of one choice. */
export const transmitterKey = (by: { site: string; frequencyKhz: number }) =>
  `${by.frequencyKhz} ${by.site}`;

export function transmitterOf(key: string): Pick<CallRequest, "site" | "frequencyKhz"> {
  const [khz, ...site] = key.split(" ");
  return key ? { site: site.join(" "), frequencyKhz: Number(khz) } : {};
}

function distressOf(value: Values): CallRequest["distress"] {
  const position = parsePosition(value("position"));
  if (value("position") && !position) {
    throw new Error("The position must be written like 50°27.6'N 003°31.5'W or 50 27.6N 3 31.5W.");
  }
  return {
    casualty: value("casualty") || undefined,
    nature: value("nature"),
    position: position ?? undefined,
    time: value("time") || undefined,
  };
}

/** The form's values as a call to draft. It throws, in plain words, if one cannot be read. */
export function requestOf(type: CallType, value: Values): CallRequest {
  const optional = (name: string) => value(name) || undefined;
  const degrees = (name: string) => Number(value(name));
  const parts = COMPOSABLE[type] ?? [];
  return {
    type,
    ...transmitterOf(value("transmitter")),
    to: optional("to"),
    category: optional("category"),
    channel: optional("channel"),
    transmitChannel: optional("transmitChannel"),
    mode: optional("mode"),
    reason: optional("reason"),
    pollFirst: value("skipPoll") ? false : undefined,
    area: value("north")
      ? {
          north: degrees("north"),
          west: degrees("west"),
          height: degrees("height"),
          width: degrees("width"),
        }
      : undefined,
    distress: parts.includes("distress") ? distressOf(value) : undefined,
  };
}

const REPLIES: Record<string, [string, string][]> = {
  test: [["test-ack", "Reply…"]],
  individual: [
    ["individual-ack", "Accept…"],
    ["individual-refusal", "Refuse…"],
  ],
};

/** Links to the form, filled in for each way of answering a call, with their words. */
export function replyLinks(call: Call): [string, string][] {
  if (!call.from || call.origin === "replayed") return [];
  const [best] = call.receptions.toSorted((a, b) => (b.snrDb ?? 0) - (a.snrDb ?? 0));
  const known = {
    to: call.from,
    transmitter: transmitterKey({ site: best?.site ?? "", frequencyKhz: call.frequencyKhz }),
  };
  const replies = REPLIES[call.type] ?? [["individual", "Call the sender…"]];
  const category = call.type === "individual" ? (call.category ?? "") : "";
  return replies.map(([type, words]) => [
    `/send?${new URLSearchParams({ type, category, ...known })}`,
    words,
  ]);
}
