export const CHANNEL_70_KHZ = 156_525;

export const frequencyText = (khz: number) => (khz === CHANNEL_70_KHZ ? "Ch 70" : `${khz} kHz`);

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** A kebab-case name of the API as words. */
export const spelled = (name: string) => capitalised(name.replaceAll("-", " "));

export const counted = (count: number, noun: string, plural = `${noun}s`) =>
  `${count.toLocaleString("en-GB")} ${count === 1 ? noun : plural}`;

export const percent = (share: number) =>
  `${(share * 100).toFixed(share > 0 && share < 0.1 ? 1 : 0)}%`;

export const decibels = (db: number | null) => (db === null ? "–" : `${db.toFixed(1)} dB`);

export const distinct = <T>(values: T[]) => [...new Set(values)];
