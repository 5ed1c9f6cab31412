import { type GeoJSONSource, Map as MapLibre, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import { type RefObject, useEffect, useReducer, useState } from "react";
import { theme } from "../shell/theme";
import { type Figure, featuresOf } from "./content";
import { boundsOf, nearestTurn, type Position } from "./geometry";
import { chartStyle, type Tiles } from "./style";

setWorkerUrl(workerUrl);

/** Closer than this, the shipped coastline is too coarse to tell a casualty's place by. */
const CLOSEST_FIT_ZOOM = 8;

/** A north-up chart in `container`, with its figures, kept in the theme's colours. */
export function useMap(
  container: RefObject<HTMLElement | null>,
  tiles: Tiles | null,
  figures: Figure[],
): MapLibre | null {
  const [map, setMap] = useState<MapLibre | null>(null);
  const [styled, restyled] = useReducer((count: number) => count + 1, 0);

  useEffect(() => {
    const element = container.current;
    if (!element) return;
    const created = new MapLibre({
      container: element,
      style: chartStyle(element, tiles),
      center: [0, 30],
      zoom: 1,
      maxZoom: tiles ? 17 : 12,
      maxPitch: 0,
      dragRotate: false,
      attributionControl: false,
      // Without this the chart is blank on paper.
      canvasContextAttributes: { preserveDrawingBuffer: true },
      locale: { "Map.Title": "Chart. Arrow keys move it; plus and minus zoom." },
    });
    created.keyboard.disableRotation();
    created.touchZoomRotate.disableRotation();
    created.once("style.load", () => setMap(created));
    created.on("dataloading", () => element.setAttribute("aria-busy", "true"));
    created.on("idle", () => element.setAttribute("aria-busy", "false"));
    const unsubscribe = theme.subscribe(() => {
      created.setStyle(chartStyle(element, tiles));
      restyled();
    });
    return () => {
      unsubscribe();
      setMap(null);
      created.remove();
    };
  }, [container, tiles]);

  // As text, so that the chart is redrawn only when a figure has really changed.
  const features = JSON.stringify(featuresOf(figures));
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new style empties the source
  useEffect(() => {
    map?.getSource<GeoJSONSource>("figures")?.setData(JSON.parse(features));
  }, [map, features, styled]);

  return map;
}

export function bringIntoView(map: MapLibre, points: Position[]): void {
  const bounds = boundsOf(points);
  if (!bounds) return;
  const { clientWidth, clientHeight } = map.getContainer();
  const onMercator = (lat: number) => Math.max(-85, Math.min(85, lat));
  map.fitBounds([bounds.west, onMercator(bounds.south), bounds.east, onMercator(bounds.north)], {
    padding: Math.min(clientWidth, clientHeight) * 0.18,
    maxZoom: CLOSEST_FIT_ZOOM,
    animate: false,
  });
}

/** Where a position falls in the copy of the world that is in view. */
export const pixelOf = (map: MapLibre, { lat, lon }: Position) =>
  map.project([nearestTurn(lon, map.getCenter().lng), lat]);

/** Draws the calling component again whenever the view changes. */
export function useView(map: MapLibre): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => map.on("move", redraw).unsubscribe, [map]);
}
