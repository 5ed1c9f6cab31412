import type { Mark } from "./content";

const RING = "M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18z";
const MAST = "M12 6l6 11H6z";

/** An outline, and the strokes within it. */
const SHAPES: Record<Mark["kind"], [string, string?]> = {
  casualty: [RING, "M8.5 8.5l7 7M15.5 8.5l-7 7"],
  answered: [RING, "M8 12.5l3 3l5-6"],
  unplaced: [RING, "M9.5 9.5a2.5 2.5 0 1 1 3.5 2.3q-1 .5-1 1.7M12 16.5v.2"],
  urgency: ["M12 2l10 10l-10 10L2 12z", "M12 7.5v5M12 16v.5"],
  site: [MAST],
  "faulty-site": [MAST, "M4 4l16 16M20 4L4 20"],
  // These only name a figure, which the chart itself draws.
  warning: [""],
  "area-call": [""],
  ship: ["M12 8l4 4l-4 4l-4-4z"],
};

export function MarkSymbol({ kind }: { kind: Mark["kind"] }) {
  const [outline, strokes] = SHAPES[kind];
  return (
    <svg className={`symbol ${kind}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={outline} />
      {strokes && <path className="strokes" d={strokes} />}
    </svg>
  );
}
