import type { Fix, Incident } from "../api/types";
import { type Figure, type Layer, type Mark, withOrigin } from "../chart/content";
import { pointsOf } from "../chart/geometry";
import { capitalised } from "../words/text";
import { shortTime } from "../words/time";
import { casualtyLabel } from "./incidents";

/** A casualty with its track, and its probable area if its position is missing or in doubt. */
export function incidentLayer(incident: Incident, track: Fix[]): Layer {
  const { id, origin, position } = incident;
  const href = `/incidents/${id}`;
  const label = casualtyLabel(incident);
  const area = pointsOf(incident.probableArea ?? []);
  const fixes = track.map((fix) => fix.position);

  const figures = track.map(
    (fix): Figure => ({
      kind: "track",
      shape: "point",
      points: [fix.position],
      label: `${label}: ${fix.positionText} ${fix.fixAt ? `at ${shortTime(fix.fixAt)} UTC` : ""}`,
    }),
  );
  figures.push({ kind: "track", shape: "line", points: fixes });

  const marks: Mark[] = [];
  if (position) {
    const doubt = incident.positionDoubt ? ", position in doubt" : "";
    const note = withOrigin(capitalised(incident.nature ?? "distress") + doubt, origin);
    const kind = incident.state === "open" ? "casualty" : "answered";
    marks.push({ id, origin, kind, position, label, note, href });
  }
  // The mark goes on the edge: in the middle it would pass for a position.
  const [edge] = area.toSorted((a, b) => a.lat - b.lat);
  if (edge) {
    const note = withOrigin("Probably within this line", origin);
    figures.push({
      kind: "probable",
      shape: "area",
      points: area,
      label: `${label}. ${note}`,
      href,
    });
    marks.push({ id: `${id} area`, origin, kind: "unplaced", position: edge, label, note, href });
  }
  return { marks, figures, points: [...(position ? [position] : []), ...fixes, ...area] };
}
