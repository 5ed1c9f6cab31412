import { expect, test } from "vitest";
import { requestOf, transmitterKey } from "./requests";

const form = (values: Record<string, string>) => (name: string) => values[name] ?? "";

test("empty fields are left out, and a site's name may have spaces", () => {
  const transmitter = transmitterKey({ site: "Rame Head", frequencyKhz: 2187.5 });
  expect(requestOf("poll", form({ to: "232999001", transmitter }))).toEqual({
    type: "poll",
    to: "232999001",
    site: "Rame Head",
    frequencyKhz: 2187.5,
  });
});

test("an area on the equator and the meridian is still an area", () => {
  const area = { north: "0", west: "0", height: "3", width: "5" };
  expect(requestOf("area", form(area)).area).toEqual({ north: 0, west: 0, height: 3, width: 5 });
});

test("a relay with a mistyped position is refused rather than sent without one", () => {
  expect(() => requestOf("distress-relay", form({ position: "50 72N 3 15W" }))).toThrow(
    "The position must be written like",
  );
});
