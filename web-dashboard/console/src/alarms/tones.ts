export type Tone = "distress" | "urgency" | "search-and-rescue" | "watch-lost" | "notice";

interface Pattern {
  /** Pairs of hertz and seconds; 0 Hz is a rest. */
  notes: [number, number][];
  level: number;
}

/** The first two are the alarms of ITU-R M.493, which a watch officer knows from any DSC radio. */
// biome-ignore format: a table
const PATTERNS: Record<Tone, Pattern> = {
  distress: { level: 0.6, notes: [[2200, 0.25], [1300, 0.25]] },
  urgency: { level: 0.5, notes: [[2200, 0.25], [0, 0.25]] },
  "search-and-rescue": { level: 0.5, notes: [[1000, 0.15], [1300, 0.15], [1600, 0.3], [0, 0.9]] },
  "watch-lost": { level: 0.5, notes: [[880, 0.25], [660, 0.25], [440, 0.5], [0, 1]] },
  notice: { level: 0.25, notes: [[740, 0.15], [0, 0.1], [740, 0.15], [0, 3.6]] },
};

/** Each note fades in and out over this time, or it would click. */
const FADE_SECONDS = 0.005;

/** One round of a tone, made to be played in a loop. */
export function samplesOf(tone: Tone, sampleRate: number): Float32Array<ArrayBuffer> {
  const { notes, level } = PATTERNS[tone];
  return Float32Array.from(
    notes.flatMap(([hz, seconds]) =>
      Array.from({ length: Math.round(seconds * sampleRate) }, (_, i) => {
        const time = i / sampleRate;
        const fade = Math.min(1, time / FADE_SECONDS, (seconds - time) / FADE_SECONDS);
        return level * fade * Math.sin(2 * Math.PI * hz * time);
      }),
    ),
  );
}
