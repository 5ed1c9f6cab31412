export interface Position {
  lat: number;
  lon: number;
}

/** It crosses the antimeridian when east is beyond 180, or less than west. */
export interface Bounds {
  west: number;
  south: number;
  east: number;
  north: number;
}

const EARTH_RADIUS_NM = 3440.065;
const RADIANS = Math.PI / 180;
const { sin, cos, asin, atan2, sqrt } = Math;

/** The same meridian, by whole turns as close to `near` as it gets. */
export const nearestTurn = (lon: number, near: number) =>
  lon + 360 * Math.round((near - lon) / 360);

/** Great-circle distance, by the haversine formula. */
export function rangeNm(from: Position, to: Position): number {
  const north = sin(((to.lat - from.lat) * RADIANS) / 2);
  const east = sin(((to.lon - from.lon) * RADIANS) / 2);
  const shrink = cos(from.lat * RADIANS) * cos(to.lat * RADIANS);
  return 2 * EARTH_RADIUS_NM * asin(Math.min(1, sqrt(north ** 2 + shrink * east ** 2)));
}

/** The initial great-circle bearing, in degrees true. */
export function bearing(from: Position, to: Position): number {
  const [a, b, across] = [from.lat * RADIANS, to.lat * RADIANS, (to.lon - from.lon) * RADIANS];
  const angle = atan2(sin(across) * cos(b), cos(a) * sin(b) - sin(a) * cos(b) * cos(across));
  return (angle / RADIANS + 360) % 360;
}

/** Its longitude is left to run past ±180, so that shapes stay whole. */
export function destination(from: Position, bearingDegrees: number, nm: number): Position {
  const [lat, course, arc] = [from.lat * RADIANS, bearingDegrees * RADIANS, nm / EARTH_RADIUS_NM];
  const there = asin(sin(lat) * cos(arc) + cos(lat) * sin(arc) * cos(course));
  const across = atan2(sin(course) * sin(arc) * cos(lat), cos(arc) - sin(lat) * sin(there));
  return { lat: there / RADIANS, lon: from.lon + across / RADIANS };
}

export const circle = (centre: Position, radiusNm: number): Position[] =>
  Array.from({ length: 72 }, (_, step) => destination(centre, step * 5, radiusNm));

export function corners({ west, south, east, north }: Bounds): Position[] {
  const far = east < west ? east + 360 : east;
  // The midpoints keep a box that is wider than half the globe from being drawn the short way.
  const lons = [west, (west + far) / 2, far];
  return [
    ...lons.map((lon) => ({ lat: north, lon })),
    ...lons.toReversed().map((lon) => ({ lat: south, lon })),
  ];
}

/** GeoJSON coordinates that take the short way between each two points. */
export function path(points: Position[]): [number, number][] {
  const line: [number, number][] = [];
  for (const { lat, lon } of points) {
    line.push([nearestTurn(lon, line.at(-1)?.[0] ?? lon), lat]);
  }
  return line;
}

/** The narrowest box around the points: it leaves out the widest gap in longitude. */
export function boundsOf(points: Position[]): Bounds | null {
  if (points.length === 0) return null;
  const lons = points.map(({ lon }) => nearestTurn(lon, 0)).sort((a, b) => a - b);
  const spans = lons.map((west, i) => ({ west, east: (lons.at(i - 1) ?? west) + (i ? 360 : 0) }));
  const narrowest = spans.reduce((a, b) => (b.east - b.west < a.east - a.west ? b : a));
  const lats = points.map(({ lat }) => lat);
  return { ...narrowest, south: Math.min(...lats), north: Math.max(...lats) };
}

/** The other way from {@link path}. */
export const pointsOf = (coordinates: number[][]): Position[] =>
  coordinates.map(([lon = 0, lat = 0]) => ({ lat, lon }));
