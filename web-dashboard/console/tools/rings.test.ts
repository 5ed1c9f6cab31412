import { expect, test } from "vitest";
import { flatRing } from "./rings.ts";

const ring = (text: string) => text.split(" ").map((point) => point.split(",").map(Number));

test("an island on the antimeridian stays small", () => {
  expect(flatRing(ring("178,-16 -179,-16 -179,-17 178,-16"))).toEqual(
    ring("178,-16 181,-16 181,-17 178,-16"),
  );
});

test("a continent that starts beyond the antimeridian comes back to where its lakes are", () => {
  expect(flatRing(ring("-170,66 100,70 10,50 100,20 -170,66"))).toEqual(
    ring("190,66 100,70 10,50 100,20 190,66"),
  );
});

test("a coast that circles the globe closes through the pole", () => {
  expect(flatRing(ring("-180,-80 -60,-65 60,-67 -180,-80"))).toEqual(
    ring("-180,-80 -60,-65 60,-67 180,-80 180,-90 -180,-90 -180,-80"),
  );
});
