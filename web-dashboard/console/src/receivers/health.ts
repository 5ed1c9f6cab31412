import type { Receiver } from "../api/types";
import { counted } from "../words/text";

type Judged = Pick<Receiver, "state"> & { status: Pick<Receiver["status"], "origin"> };

export const hears = ({ state }: Judged) => state === "working" || state === "degraded";

interface Knowledge {
  lapsed: boolean;
  /** Null until the first heartbeat. */
  warnings: string[] | null;
  receivers: Judged[] | "loading" | "unknown";
}

/** The watch in a few words. It says "Watching" only when all is known to be well. */
export function watchState({ lapsed, warnings, receivers }: Knowledge) {
  const fault = (text: string) => ({ colour: "fault" as const, text });
  if (lapsed) return fault("Not watching");
  if (warnings === null || receivers === "loading") {
    return { colour: "plain" as const, text: "Connecting…" };
  }
  if (receivers === "unknown") return fault("Receivers unknown");
  if (receivers.length === 0) return fault("No receivers");
  const deaf = receivers.filter((receiver) => !hears(receiver)).length;
  if (deaf > 0) return fault(`${deaf} of ${counted(receivers.length, "receiver")} not hearing`);
  const troubles = warnings.length + receivers.filter(({ state }) => state === "degraded").length;
  if (troubles > 0) return fault(`Watching, with ${counted(troubles, "warning")}`);
  const real = receivers.filter(({ status }) => status.origin === "live").length;
  return real === 0
    ? { colour: "drill" as const, text: "Simulated receivers only" }
    : { colour: "good" as const, text: `Watching · ${counted(real, "receiver")}` };
}
