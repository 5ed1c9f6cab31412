import type { Heartbeat } from "../api/types";

/** Three heartbeats missed, which leaves time to sound within ten seconds. */
export const STALE_AFTER_MS = 7000;

export interface Contact {
  /** Null until the first one. */
  heartbeat: Heartbeat | null;
  /** Since the last heartbeat, or since the watch began. */
  quietMs: number;
  /** Why the session is over, if it is. */
  signedOut: string | null;
}

/** Why silence on this console means nothing at present. */
export interface Lapse {
  kind: "signed-out" | "disconnected" | "faulty";
  title: string;
  reasons: string[];
  advice: string;
}

export function lapseOf({ heartbeat, quietMs, signedOut }: Contact): Lapse | null {
  if (signedOut !== null) {
    return {
      kind: "signed-out",
      title: "Signed out",
      reasons: [signedOut],
      advice: "Sign in again to resume the watch.",
    };
  }
  if (quietMs > STALE_AFTER_MS) {
    return {
      kind: "disconnected",
      title: "Connection lost",
      reasons: ["No alarm can reach this console, and what it shows is out of date."],
      advice: "Keep watch by other means. It reconnects and catches up by itself.",
    };
  }
  if (heartbeat && !heartbeat.trustworthy) {
    return {
      kind: "faulty",
      title: "A call might raise no alarm",
      reasons: heartbeat.faults,
      advice: "Keep watch by other means, and call whoever runs the platform.",
    };
  }
  return null;
}
