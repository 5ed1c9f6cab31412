package org.shorewatch.modem.dsc;

/**
 * The outputs of the two matched filters for each bit, indexed by tone and then by bit. Phases are
 * those at the start of the bit, against an oscillator on the upper tone. A phase-continuous signal
 * therefore keeps its phase over a 0, and falls back by the modulation index over a 1.
 */
final class Looks {
  private static final int TAPS = Baseband.SAMPLES_PER_BIT + 1;

  final int count;
  final Tuning tuning;
  final float[][] re;
  final float[][] im;

  /** The energy in the bit that neither tone explains. */
  final float[] stray;

  Looks(Baseband baseband, Timing timing, Tuning tuning, int count) {
    this.count = count;
    this.tuning = tuning;
    re = new float[2][count];
    im = new float[2][count];
    stray = new float[count];
    float[][][] taps = {tuning.taps(0, TAPS), tuning.taps(1, TAPS)};
    float[] windowRe = new float[TAPS];
    float[] windowIm = new float[TAPS];
    for (int bit = 0; bit < count; bit++) {
      double time = timing.of(bit);
      long first = (long) Math.floor(time + 0.5);
      if (first + TAPS > baseband.end()) {
        break;
      }
      float energy = cut(baseband, first, (float) (first + 0.5 - time), windowRe, windowIm);
      for (int tone = 0; tone < 2; tone++) {
        double cycles =
            tuning.tone(tone) * (time - (double) first) - tuning.tone(0) * (time - timing.start());
        filter(windowRe, windowIm, taps[tone], cycles / Baseband.SAMPLES_PER_BIT, tone, bit);
      }
      stray[bit] =
          Math.max(0, energy * Baseband.SAMPLES_PER_BIT - Math.max(power(0, bit), power(1, bit)));
    }
  }

  float power(int tone, int bit) {
    return re[tone][bit] * re[tone][bit] + im[tone][bit] * im[tone][bit];
  }

  /** False before the start of the stream and in digital silence. */
  boolean isHeard(int bit) {
    return power(0, bit) + power(1, bit) > 1e-22f;
  }

  /** Copies one bit's samples, the two at its ends only in part, and returns their energy. */
  private static float cut(Baseband baseband, long first, float head, float[] re, float[] im) {
    int from = baseband.index(first);
    float energy = 0;
    for (int i = 0; i < TAPS; i++) {
      float share = i == 0 ? head : i == TAPS - 1 ? 1 - head : 1;
      re[i] = baseband.re[from + i] * share;
      im[i] = baseband.im[from + i] * share;
      energy += re[i] * baseband.re[from + i] + im[i] * baseband.im[from + i];
    }
    return energy;
  }

  private void filter(
      float[] inRe, float[] inIm, float[][] taps, double cycles, int tone, int bit) {
    float sumRe = 0;
    float sumIm = 0;
    for (int i = 0; i < TAPS; i++) {
      sumRe += inRe[i] * taps[0][i] - inIm[i] * taps[1][i];
      sumIm += inRe[i] * taps[1][i] + inIm[i] * taps[0][i];
    }
    float cos = Tables.cos(cycles);
    float sin = Tables.sin(cycles);
    re[tone][bit] = sumRe * cos - sumIm * sin;
    im[tone][bit] = sumRe * sin + sumIm * cos;
  }
}
