import { createStore } from "../ui/store";
import { samplesOf, type Tone } from "./tones";

/** True while the browser would play nothing. */
export const soundBlocked = createStore(false);

/** A browser that allows sound still takes a moment to open the device. */
const OPENING_MS = 1000;

let context: AudioContext | undefined;
let playing: { tone: Tone; source: AudioBufferSourceNode } | undefined;

/** Browsers allow sound only after a click or a key press, so each one is taken as the chance. */
export function openSpeaker(): void {
  if (typeof AudioContext === "undefined") {
    soundBlocked.set(true);
    return;
  }
  const audio = new AudioContext();
  context = audio;
  const report = () => soundBlocked.set(audio.state !== "running");
  const resume = () => {
    if (audio.state !== "running") audio.resume().catch(report);
  };
  audio.addEventListener("statechange", report);
  // The device failed or was unplugged.
  audio.addEventListener("error", () => soundBlocked.set(true));
  addEventListener("click", resume, true);
  addEventListener("keydown", resume, true);
  resume();
  setTimeout(report, OPENING_MS);
}

/** The audio thread repeats the tone, so it keeps time in a hidden tab and on a busy page. */
export function play(tone: Tone | null): void {
  if (!context || tone === (playing?.tone ?? null)) return;
  playing?.source.stop();
  playing = undefined;
  if (tone === null) return;
  const samples = samplesOf(tone, context.sampleRate);
  const buffer = new AudioBuffer({ length: samples.length, sampleRate: context.sampleRate });
  buffer.copyToChannel(samples, 0);
  const source = new AudioBufferSourceNode(context, { buffer, loop: true });
  source.connect(context.destination);
  source.start();
  playing = { tone, source };
}
