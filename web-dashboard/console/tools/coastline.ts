import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { FeatureCollection, MultiPolygon } from "geojson";
import { feature } from "topojson-client";
import type { Plugin } from "vite";
import { flatRing } from "./rings.ts";

const MODULE = "virtual:coastline";
const DEV_PATH = "/coastline.json";

/** Natural Earth's 1:10 million land, as GeoJSON that a flat chart can draw. */
function land(): string {
  const file = createRequire(import.meta.url).resolve("world-atlas/land-10m.json");
  const world = JSON.parse(readFileSync(file, "utf8"));
  const shapes = feature(world, world.objects.land) as unknown as FeatureCollection<MultiPolygon>;
  const features = shapes.features
    .flatMap((shape) => shape.geometry.coordinates)
    .map((rings) => ({
      type: "Feature",
      geometry: { type: "Polygon", coordinates: rings.map(flatRing) },
    }));
  return JSON.stringify({ type: "FeatureCollection", features });
}

/**
 * Provides the coastline's URL as a module. It is converted here so that the chart's worker can
 * load it by itself, and the page's own thread stays free for alarms.
 */
export function coastline(): Plugin {
  let serving = false;
  return {
    name: "coastline",
    configureServer(server) {
      serving = true;
      server.middlewares.use(DEV_PATH, (_request, response) => response.end(land()));
    },
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load(id) {
      if (id !== `\0${MODULE}`) return null;
      if (serving) return `export default "${DEV_PATH}"`;
      const asset = this.emitFile({ type: "asset", name: "coastline.json", source: land() });
      return `export default import.meta.ROLLUP_FILE_URL_${asset}`;
    },
  };
}
