import { expect, test } from "vitest";
import { parsePosition, positionText, rangeAndBearing } from "./place";

test("positions are in degrees and minutes", () => {
  expect(positionText({ lat: 50.460817, lon: -3.525633 }, 4)).toBe("50°27.6490'N 003°31.5380'W");
  expect(positionText({ lat: -5.05, lon: 8.1 }, 0)).toBe("05°03'S 008°06'E");
});

test("minutes that round up to sixty carry into the degrees", () => {
  expect(positionText({ lat: 49.99999, lon: -0.99999 })).toBe("50°00.00'N 001°00.00'W");
});

test("a longitude from the next copy of the world is wrapped", () => {
  expect(positionText({ lat: 0, lon: 181 }, 0)).toBe("00°00'N 179°00'W");
});

test("a bearing has three digits and is never 360", () => {
  expect(rangeAndBearing({ lat: 50, lon: -4 }, { lat: 50.5, lon: -4.001 })).toBe("000°T 30.0 NM");
});

test.each(["50°30.0'N 003°15.0'W", "50 30n 3 15w", "50-30,0N, 003-15,0W", "50.5, -3.25"])(
  "%s is read",
  (text) => expect(parsePosition(text)).toEqual({ lat: 50.5, lon: -3.25 }),
);

test.each(["", "50 61N 3 15W", "91 00N 3 15W", "50 30 3 15", "50 30"])("'%s' is refused", (text) =>
  expect(parsePosition(text)).toBeNull(),
);
