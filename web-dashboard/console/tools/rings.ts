import { nearestTurn } from "../src/chart/geometry.ts";

type Ring = number[][];

/** The source's grid is 0.004° wide, so further decimals would only add weight. */
const round = (degrees: number) => Math.round(degrees * 1000) / 1000;

/**
 * A ring on the sphere as a ring on the plane. Longitudes run on past the antimeridian, or the sea
 * between the two ends would be painted as land.
 */
export function flatRing(ring: Ring): Ring {
  const flat: [number, number][] = [];
  for (const [lon = 0, lat = 0] of ring) {
    flat.push([round(nearestTurn(lon, flat.at(-1)?.[0] ?? lon)), round(lat)]);
  }
  const first = flat[0];
  const last = flat.at(-1);
  if (!first || !last) return flat;
  if (Math.abs(last[0] - first[0]) > 180) {
    // Antarctica's coast circles the globe, and closes by way of the pole.
    flat.push([last[0], -90], [first[0], -90], first);
  }
  // An outline and its lakes must lie in the same copy of the world.
  const lons = flat.map(([lon]) => lon);
  const middle =
    (lons.reduce((a, b) => Math.min(a, b)) + lons.reduce((a, b) => Math.max(a, b))) / 2;
  const shift = nearestTurn(middle, 0) - middle;
  return flat.map(([lon, lat]) => [round(lon + shift), lat]);
}
