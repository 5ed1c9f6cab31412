import { expect, test } from "vitest";
import { trafficClass } from "./kinds";

test.each([
  ["distress-alert", null, "distress"],
  ["all-ships", "distress", "distress"],
  ["test", "urgency", "urgency"],
  ["test", "safety", "test"],
  ["position-reply", "safety", "position"],
  ["all-ships", "safety", "safety"],
  ["individual", "ships-business", "routine"],
  ["individual", null, "unknown"],
])("%s of category %s is %s traffic", (type, category, expected) =>
  expect(trafficClass({ type, category })).toBe(expected),
);
