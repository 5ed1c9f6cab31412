import coastlineUrl from "virtual:coastline";
import type { FilterSpecification, LayerSpecification, StyleSpecification } from "maplibre-gl";
import type { FigureKind } from "./content";

export interface Tiles {
  url: string;
  attribution: string | null;
}

interface Pen {
  colour: string;
  width: number;
  dashes?: number[];
  fill?: number;
}

/** From the bottom up. Their lines differ in pattern or weight, as well as in colour. */
const PENS: Record<FigureKind, Pen> = {
  coverage: { colour: "--chart-coverage", width: 1, dashes: [1, 3], fill: 0.05 },
  responsibility: { colour: "--muted", width: 1.2, dashes: [8, 3, 1, 3] },
  "area-call": { colour: "--accent", width: 1.5, dashes: [6, 3], fill: 0.04 },
  warning: { colour: "--navtex", width: 1.3, fill: 0.1 },
  chosen: { colour: "--navtex", width: 3, fill: 0.15 },
  probable: { colour: "--distress", width: 2, dashes: [2, 1.5], fill: 0.14 },
  track: { colour: "--distress", width: 2.5 },
  ruler: { colour: "--strong", width: 1.5, dashes: [4, 2] },
};

const BENEATH_LAND = ["probable-fill", "coverage-fill", "sea"];

/** The layers that answer the pointer; an area call is too large to be picked by its inside. */
export const PICKABLE = [
  "track-point",
  "warning-point",
  "warning-line",
  "warning-fill",
  "probable-fill",
  "area-call-line",
  "responsibility-line",
];

function figureLayers(kind: string, pen: Pen, colour: string): LayerSpecification[] {
  const only = (...types: string[]): FilterSpecification => [
    "all",
    ["==", ["get", "kind"], kind],
    ["in", ["geometry-type"], ["literal", types]],
  ];
  const layer = (name: string) => ({ id: `${kind}-${name}`, source: "figures" });
  const dashes = pen.dashes && { "line-dasharray": pen.dashes };
  return [
    {
      ...layer("fill"),
      type: "fill",
      filter: only("Polygon", "MultiPolygon"),
      paint: { "fill-color": colour, "fill-opacity": pen.fill ?? 0 },
    },
    {
      ...layer("line"),
      type: "line",
      filter: only("Polygon", "MultiPolygon", "LineString", "MultiLineString"),
      paint: { "line-color": colour, "line-width": pen.width, ...dashes },
    },
    {
      ...layer("point"),
      type: "circle",
      filter: only("Point", "MultiPoint"),
      paint: {
        "circle-radius": 2 + pen.width,
        "circle-color": colour,
        "circle-opacity": 0.3,
        "circle-stroke-color": colour,
        "circle-stroke-width": 1.5,
      },
    },
  ];
}

/** The chart in the colours of the theme that holds at `element`. */
export function chartStyle(element: Element, tiles: Tiles | null): StyleSpecification {
  const css = getComputedStyle(element);
  const value = (name: string) => css.getPropertyValue(name).trim();
  const land = { source: "land" };
  const style: StyleSpecification = {
    version: 8,
    transition: { duration: 0 },
    sources: {
      land: { type: "geojson", data: coastlineUrl, maxzoom: 10 },
      figures: { type: "geojson", data: { type: "FeatureCollection", features: [] } },
    },
    layers: [
      { id: "sea", type: "background", paint: { "background-color": value("--chart-sea") } },
      { id: "land", type: "fill", ...land, paint: { "fill-color": value("--chart-land") } },
      { id: "coast", type: "line", ...land, paint: { "line-color": value("--chart-coast") } },
    ],
  };
  if (tiles) {
    // Over the coastline, which shows through wherever the tile server fails.
    style.sources.tiles = { type: "raster", tiles: [tiles.url], tileSize: 256 };
    const paint = { "raster-brightness-max": Number(value("--chart-tile-brightness")) };
    style.layers.push({ id: "tiles", type: "raster", source: "tiles", paint });
  }
  for (const [kind, pen] of Object.entries(PENS)) {
    style.layers.push(...figureLayers(kind, pen, value(pen.colour)));
  }
  // These tints are about the sea, so they go beneath the land, unless tiles would hide them there.
  const depth = ({ id }: LayerSpecification) => (tiles ? 0 : BENEATH_LAND.indexOf(id));
  style.layers.sort((a, b) => depth(b) - depth(a));
  return style;
}
