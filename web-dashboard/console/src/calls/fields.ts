import type { Call } from "../api/types";

/** A run of a call's symbols that means one thing. */
export interface Field {
  name: string;
  start: number;
  length: number;
}

const ALERT = 112;
const ALL_SHIPS = 116;
const AREA = 102;
const ADDRESSED = [114, 120, 123];

type Layout = [string, number][];

// biome-ignore format: one field after another, as they are sent
const DISTRESS: Layout = [["Nature", 1], ["Position", 5], ["Time", 2], ["Follow-up", 1]];

function layoutOf({ type, symbols }: Pick<Call, "type" | "symbols">): Layout {
  const format = symbols[0] ?? 0;
  if (format === ALERT) return [["Sender", 5], ...DISTRESS];
  if (type === "unrecognised" || ![ALL_SHIPS, AREA, ...ADDRESSED].includes(format)) return [];
  const address: Layout = format === ALL_SHIPS ? [] : [[format === AREA ? "Area" : "Addressee", 5]];
  const content: Layout = type.startsWith("distress")
    ? [["Casualty", 5], ...DISTRESS]
    : [["Remark", 1]];
  return [...address, ["Category", 1], ["Sender", 5], ["Command", 1], ...content];
}

/** Names a call's symbols by the tables of ITU-R M.493; what they do not explain is "Message". */
export function fieldsOf(call: Pick<Call, "type" | "symbols">): Field[] {
  const last = call.symbols.at(-1) ?? null;
  // A call that was cut short ends in whatever was heard last.
  const hasEnd = call.symbols.length > 1 && [null, 117, 122, 127].includes(last);
  const end = call.symbols.length - (hasEnd ? 1 : 0);
  const fields: Field[] = [];
  let start = 0;
  for (const [name, wanted] of [["Format", 1], ...layoutOf(call), ["Message", end]] as Layout) {
    const length = Math.min(wanted, end - start);
    if (length > 0) fields.push({ name, start, length });
    start += length;
  }
  return hasEnd ? [...fields, { name: "End", start, length: 1 }] : fields;
}

/** Such as "sender digits 3–4, nature". Each symbol of a number holds two digits. */
export function symbolsInWords(indexes: number[], fields: Field[]): string {
  return fields
    .flatMap(({ name, start, length }) => {
      const inside = indexes.map((i) => i - start).filter((i) => i >= 0 && i < length);
      if (inside.length === 0) return [];
      if (inside.length === length) return [name.toLowerCase()];
      const digits = inside.sort((a, b) => a - b).map((i) => `${2 * i + 1}–${2 * i + 2}`);
      return [`${name.toLowerCase()} digits ${digits.join(" and ")}`];
    })
    .join(", ");
}
