import { expect, test } from "vitest";
import { placeLabels } from "./labels";

const at = (x: number, essential = false) => ({ x, y: 100, width: 80, height: 16, essential });

test("a label turns inward at the chart's edge", () => {
  expect(placeLabels([at(20), at(480)], 500, 10)).toEqual(["right", "left"]);
});

test("in a crowd a site loses its label, and a casualty never does", () => {
  const crowd = [at(250), at(250), at(250), at(250)];
  expect(placeLabels([...crowd, at(250), at(250, true)], 500, 10)).toEqual([
    "right",
    "left",
    "below",
    "above",
    null,
    "right",
  ]);
});
