import { expect, test } from "vitest";
import { fieldsOf, symbolsInWords } from "./fields";

const call = (type: string, symbols: string) => ({ type, symbols: symbols.split(" ").map(Number) });
const names = (type: string, symbols: string) =>
  fieldsOf(call(type, symbols))
    .map(({ name, length }) => `${name}:${length}`)
    .join(" ");

const ALERT = "112 25 58 05 99 70 107 04 52 60 13 07 12 52 109 127";

test("an alert's fields", () => {
  expect(names("distress-alert", ALERT)).toBe(
    "Format:1 Sender:5 Nature:1 Position:5 Time:2 Follow-up:1 End:1",
  );
});

test("an area call's channel is its message", () => {
  expect(names("area", "102 04 40 03 05 08 108 00 22 75 40 00 109 126 02 18 20 02 18 20 127")).toBe(
    "Format:1 Area:5 Category:1 Sender:5 Command:1 Remark:1 Message:6 End:1",
  );
});

test("a call that was cut short has only the fields that arrived", () => {
  expect(names("distress-alert", "112 25 58")).toBe("Format:1 Sender:2");
});

test("corrected symbols are named as the digits that they hold", () => {
  expect(symbolsInWords([6, 2, 9, 7], fieldsOf(call("distress-alert", ALERT)))).toBe(
    "sender digits 3–4, nature, position digits 1–2 and 5–6",
  );
});
