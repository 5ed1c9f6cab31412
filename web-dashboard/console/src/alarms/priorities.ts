import {
  AlarmClock,
  LifeBuoy,
  type LucideIcon,
  RadioTower,
  Siren,
  TriangleAlert,
  Wrench,
} from "lucide-react";
import type { Alarm, Priority } from "../api/types";
import type { Colour } from "../ui/tags";
import type { Tone } from "./tones";

interface Look {
  name: string;
  icon: LucideIcon;
  colour: Colour;
  tone: Tone;
}

export const PRIORITIES: Record<Priority, Look> = {
  distress: { name: "Distress", icon: Siren, colour: "distress", tone: "distress" },
  urgency: { name: "Urgency", icon: TriangleAlert, colour: "urgency", tone: "urgency" },
  "search-and-rescue": {
    name: "Search and rescue",
    icon: LifeBuoy,
    colour: "navtex",
    tone: "search-and-rescue",
  },
  coverage: { name: "No coverage", icon: RadioTower, colour: "fault", tone: "watch-lost" },
  reminder: { name: "Reminder", icon: AlarmClock, colour: "info", tone: "notice" },
  technical: { name: "Technical", icon: Wrench, colour: "fault", tone: "notice" },
};

/** The page that says most about an alarm. */
export function pageOf(
  alarm: Alarm,
  incidentId = alarm.incidentId,
): { href: string; name: string } {
  if (incidentId) return { href: `/incidents/${incidentId}`, name: "incident" };
  if (alarm.callId) return { href: `/calls/${alarm.callId}`, name: "call" };
  if (alarm.navtexMessageId) {
    return { href: `/navtex/messages/${alarm.navtexMessageId}`, name: "message" };
  }
  if (alarm.subject.startsWith("navtex")) return { href: "/navtex/broadcasts", name: "broadcasts" };
  if (alarm.subject.startsWith("transmission")) return { href: "/send", name: "sent calls" };
  return { href: "/receivers", name: "receivers" };
}
