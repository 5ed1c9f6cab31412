export interface Labelled {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Shown even if it must overlap another. */
  essential: boolean;
}

export type Side = "right" | "left" | "below" | "above";

/** Gives each label, in order of importance, the first side that is free; null hides it. */
export function placeLabels(labels: Labelled[], chartWidth: number, gap: number): (Side | null)[] {
  const taken = labels.map(({ x, y }) => ({ x: x - gap / 2, y: y - gap / 2, w: gap, h: gap }));
  return labels.map(({ x, y, width: w, height: h, essential }) => {
    const choices: [Side, number, number][] = [
      ["right", x + gap, y - h / 2],
      ["left", x - gap - w, y - h / 2],
      ["below", x - w / 2, y + gap],
      ["above", x - w / 2, y - gap - h],
    ];
    const free = choices.find(
      ([, left, top]) =>
        left >= 0 &&
        left + w <= chartWidth &&
        !taken.some((o) => left < o.x + o.w && o.x < left + w && top < o.y + o.h && o.y < top + h),
    );
    const choice = free ?? (essential ? choices[0] : undefined);
    if (!choice) return null;
    taken.push({ x: choice[1], y: choice[2], w, h });
    return choice[0];
  });
}
