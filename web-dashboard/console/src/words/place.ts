import { bearing, nearestTurn, type Position, rangeNm } from "../chart/geometry";

function angle(degrees: number, width: number, decimals: number): string {
  const perMinute = 10 ** decimals;
  const steps = Math.round(Math.abs(degrees) * 60 * perMinute);
  const whole = String(Math.floor(steps / (60 * perMinute))).padStart(width, "0");
  const minutes = ((steps % (60 * perMinute)) / perMinute).toFixed(decimals);
  return `${whole}°${minutes.padStart(decimals ? decimals + 3 : 2, "0")}'`;
}

export const latitudeText = (lat: number, decimals = 0) =>
  angle(lat, 2, decimals) + (lat < 0 ? "S" : "N");

export function longitudeText(lon: number, decimals = 0): string {
  const wrapped = nearestTurn(lon, 0);
  return angle(wrapped, 3, decimals) + (wrapped < 0 ? "W" : "E");
}

export const positionText = ({ lat, lon }: Position, decimals = 2) =>
  `${latitudeText(lat, decimals)} ${longitudeText(lon, decimals)}`;

export function rangeAndBearing(from: Position, to: Position): string {
  const nm = rangeNm(from, to);
  const degrees = String(Math.round(bearing(from, to)) % 360).padStart(3, "0");
  return `${degrees}°T ${nm.toFixed(nm < 100 ? 1 : 0)} NM`;
}

const ANGLE = String.raw`(\d{1,3})(?:[°\s-]+(\d{1,2}(?:[.,]\d+)?)\s*['′’]?|°)?\s*`;
const DEGREES_AND_MINUTES = new RegExp(String.raw`^${ANGLE}([NS])[\s,;]*${ANGLE}([EW])$`, "i");
const DECIMAL_DEGREES = /^(-?\d+\.\d+)[\s,;]+(-?\d+\.\d+)$/;

/** Reads "50°27.6'N 003°31.5'W", "50 27.6N 3 31.5W" or "50.46, -3.525"; null for anything else. */
export function parsePosition(text: string): Position | null {
  const decimal = DECIMAL_DEGREES.exec(text.trim());
  const parts = DEGREES_AND_MINUTES.exec(text.trim());
  const read = (at: number) => {
    const minutes = Number(parts?.[at + 1]?.replace(",", ".") ?? 0);
    const sign = /[SW]/i.test(parts?.[at + 2] ?? "") ? -1 : 1;
    return minutes < 60 ? sign * (Number(parts?.[at]) + minutes / 60) : Number.NaN;
  };
  const [lat, lon] = decimal ? [Number(decimal[1]), Number(decimal[2])] : [read(1), read(4)];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : null;
}
