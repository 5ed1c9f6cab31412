import { expect, test } from "vitest";
import { bearing, boundsOf, circle, corners, path, rangeNm } from "./geometry";

const west = { lat: -17, lon: 179.5 };
const east = { lat: -17, lon: -179.5 };

test("a degree of latitude is sixty miles due north", () => {
  expect(rangeNm({ lat: 50, lon: -4 }, { lat: 51, lon: -4 })).toBeCloseTo(60.04, 1);
  expect(bearing({ lat: 50, lon: -4 }, { lat: 51, lon: -4 })).toBe(0);
});

test("range and bearing take the short way across the antimeridian", () => {
  expect(rangeNm(west, east)).toBeCloseTo(57.4, 1);
  expect(bearing(west, east)).toBeCloseTo(90.1, 1);
  expect(bearing(east, west)).toBeCloseTo(269.9, 1);
});

test("a track across the antimeridian is a short line", () => {
  expect(path([west, east]).map(([lon]) => lon)).toEqual([179.5, 180.5]);
});

test("a circle on the antimeridian keeps its radius and stays in one piece", () => {
  for (const point of circle(west, 60)) {
    expect(rangeNm(west, point)).toBeCloseTo(60, 6);
    expect(Math.abs(point.lon - west.lon)).toBeLessThan(1.1);
  }
});

test("the view closes round points on both sides of the antimeridian", () => {
  expect(boundsOf([east, west])).toEqual({ west: 179.5, east: 180.5, south: -17, north: -17 });
  expect(
    boundsOf([
      { lat: 50, lon: -4 },
      { lat: 52, lon: 2 },
    ]),
  ).toEqual({ west: -4, east: 2, south: 50, north: 52 });
  expect(boundsOf([])).toBeNull();
});

test("an area call whose east is less than its west crosses the antimeridian", () => {
  const lons = path(corners({ north: 10, south: 0, west: 170, east: -170 })).map(([lon]) => lon);
  expect([Math.min(...lons), Math.max(...lons)]).toEqual([170, 190]);
});
