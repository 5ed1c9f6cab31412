import type { Call } from "../api/types";
import { type Figure, type Layer, type Mark, withOrigin } from "../chart/content";
import { corners } from "../chart/geometry";
import { shortTime } from "../words/time";
import { trafficClass, typeText } from "./kinds";

const MARKS: Record<string, Mark["kind"]> = { distress: "casualty", urgency: "urgency" };

/** The positions that calls give, and the areas that they are addressed to. */
export function callLayer(calls: Call[]): Layer {
  const marks: Mark[] = [];
  const figures: Figure[] = [];
  for (const call of calls) {
    const href = `/calls/${call.id}`;
    const note = withOrigin(`${typeText(call.type)} ${shortTime(call.heardAt)}`, call.origin);
    if (call.position) {
      const kind = MARKS[trafficClass(call)] ?? "ship";
      const label = (call.type.startsWith("distress") ? call.casualtyText : call.fromText) ?? "";
      marks.push({
        id: call.id,
        origin: call.origin,
        kind,
        position: call.position,
        label,
        mmsi: label,
        note,
        href,
      });
    }
    if (call.area) {
      const label = withOrigin(call.summary, call.origin);
      const position = { lat: call.area.north, lon: call.area.west };
      marks.push({
        id: `${call.id} area`,
        origin: call.origin,
        kind: "area-call",
        position,
        label: "Area call",
        note,
      });
      figures.push({ kind: "area-call", shape: "area", points: corners(call.area), label, href });
    }
  }
  const points = [...marks.map((mark) => mark.position), ...figures.flatMap((f) => f.points)];
  return { marks, figures, points };
}
