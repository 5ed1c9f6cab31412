import type { Feature, FeatureCollection } from "geojson";
import type { Origin } from "../api/types";
import { type Position, path } from "./geometry";

/** Something with a name, drawn over the chart. Each kind has a shape of its own. */
export interface Mark {
  id: string;
  kind:
    | "casualty"
    | "answered"
    | "unplaced"
    | "urgency"
    | "site"
    | "faulty-site"
    | "ship"
    | "warning"
    | "area-call";
  position: Position;
  origin: Origin;
  label: string;
  /** Its name in the registers, if it has one, replaces the label. */
  mmsi?: string | null;
  note?: string;
  href?: string;
}

export type FigureKind =
  | "coverage"
  | "responsibility"
  | "area-call"
  | "warning"
  | "chosen"
  | "probable"
  | "track"
  | "ruler";

/** A point, line or area, drawn on the chart. */
export interface Figure {
  kind: FigureKind;
  shape: "point" | "line" | "area";
  points: Position[];
  /** Shown while the pointer is over it. */
  label?: string;
  href?: string;
}

/** What the chart brings into view, each time that the key changes. */
export interface Focus {
  key: string;
  points: Position[];
}

/** What one subject puts on the chart, and the points that bring it into view. */
export interface Layer {
  marks: Mark[];
  figures: Figure[];
  points: Position[];
}

export const joined = (layers: Layer[]): Layer => ({
  marks: layers.flatMap(({ marks }) => marks),
  figures: layers.flatMap(({ figures }) => figures),
  points: layers.flatMap(({ points }) => points),
});

export const withOrigin = (label: string, origin: Origin) =>
  origin === "live" ? label : `${origin.toUpperCase()} · ${label}`;

function featureOf({ kind, shape, points, label, href }: Figure): Feature {
  const line = path(shape === "area" ? [...points, ...points.slice(0, 1)] : points);
  return {
    type: "Feature",
    properties: { kind, label, href },
    geometry:
      shape === "area"
        ? { type: "Polygon", coordinates: [line] }
        : { type: shape === "line" ? "LineString" : "MultiPoint", coordinates: line },
  };
}

export const featuresOf = (figures: Figure[]): FeatureCollection => ({
  type: "FeatureCollection",
  features: figures.filter((f) => f.points.length > (f.shape === "point" ? 0 : 1)).map(featureOf),
});
