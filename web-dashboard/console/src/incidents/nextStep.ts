import type { Incident } from "../api/types";
import { CHANNEL_70_KHZ, distinct } from "../words/text";
import { countdown, duration, millis } from "../words/time";

/** The telephony frequency that goes with each DSC distress frequency. */
const VOICE: Record<number, string> = {
  [CHANNEL_70_KHZ]: "channel 16",
  2187.5: "2182 kHz",
  4207.5: "4125 kHz",
  6312: "6215 kHz",
  8414.5: "8291 kHz",
  12577: "12290 kHz",
  16804.5: "16420 kHz",
};

export const voiceChannel = (frequenciesKhz: number[]) =>
  distinct(frequenciesKhz.flatMap((khz) => VOICE[khz] ?? [])).join(" or ") ||
  "the distress frequency";

export interface Step {
  text: string;
  /** It should be done now. */
  pressing: boolean;
}

type Situation = Pick<Incident, "state" | "window" | "doubtful" | "frequenciesKhz" | "origin">;

export function nextStep(incident: Situation, now: number): Step {
  const { state, window } = incident;
  const voice = voiceChannel(incident.frequenciesKhz);
  const later = (text: string) => ({ text, pressing: false });
  const atOnce = (text: string) => ({ text, pressing: true });

  if (state === "closed") return later("Nothing more is owed.");
  if (incident.origin === "replayed") return later("A recording: no answer is owed. Close it.");
  if (state === "cancelled") return later(`Confirm the cancellation on ${voice}, then close.`);
  if (state === "acknowledged") return later(`Follow up by voice on ${voice}.`);
  if (incident.doubtful) return atOnce(`Call on ${voice}: the call is too damaged to acknowledge.`);
  if (!window) return atOnce(`Another station relayed this. Listen on ${voice}.`);
  if (!window.deadline) return atOnce(`Acknowledge now, then call on ${voice}.`);
  if (now < millis(window.opensAt)) {
    return later(`Listen on ${voice}. Acknowledge in ${countdown(window.opensAt, now)}.`);
  }
  const overdueMs = now - millis(window.deadline);
  return overdueMs < 0
    ? atOnce(`Acknowledge now: ${countdown(window.deadline, now)} left. Then call on ${voice}.`)
    : atOnce(`Acknowledge now: overdue by ${duration(overdueMs)}. Then call on ${voice}.`);
}
