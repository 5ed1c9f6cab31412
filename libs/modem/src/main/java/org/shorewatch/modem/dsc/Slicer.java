package org.shorewatch.modem.dsc;

/**
 * The cheap, always-on detector for one tuning. Four times a bit it compares the energy of the two
 * tones, giving a value from -1 to 1 that no level, fade or static crash can exceed.
 */
final class Slicer {
  static final int STEPS_PER_BIT = 4;
  static final int SAMPLES_PER_STEP = Baseband.SAMPLES_PER_BIT / STEPS_PER_BIT;

  private static final int KEPT_STEPS = 1 << 14;
  private static final float LEVEL_GAIN = 1 / 128f;
  private static final float MOST_RISE = 8;
  private static final float SILENCE = 1e-25f;

  final Tuning tuning;

  private final Baseband baseband;
  private final float[][] upper;
  private final float[][] lower;
  private final float[] values = new float[KEPT_STEPS];

  /** For each step within a bit, the last 192 hard decisions; the newest is the top bit of [2]. */
  private final long[][] decisions = new long[STEPS_PER_BIT][3];

  private float level;
  private long steps;

  Slicer(Baseband baseband, Tuning tuning) {
    this.baseband = baseband;
    this.tuning = tuning;
    upper = tuning.taps(0, Baseband.SAMPLES_PER_BIT);
    lower = tuning.taps(1, Baseband.SAMPLES_PER_BIT);
  }

  /** The time at which the bit that a step looks at begins. */
  static double timeOf(long step) {
    return (double) step * SAMPLES_PER_STEP - 0.5;
  }

  /**
   * Takes the next step, and returns the hard decisions that are a whole number of bits from it.
   */
  long[] step() {
    int from = baseband.index(steps * SAMPLES_PER_STEP);
    float one = energy(lower, from);
    float zero = energy(upper, from);
    float sum = one + zero;
    level += ((sum < MOST_RISE * level ? sum : MOST_RISE * level) + SILENCE - level) * LEVEL_GAIN;
    float value = (one - zero) / (sum + level);
    values[(int) steps & (KEPT_STEPS - 1)] = value;
    long[] bits = decisions[(int) steps++ & (STEPS_PER_BIT - 1)];
    bits[0] = bits[0] >>> 1 | bits[1] << 63;
    bits[1] = bits[1] >>> 1 | bits[2] << 63;
    bits[2] = bits[2] >>> 1 | (long) (Float.floatToRawIntBits(zero - one) >>> 31) << 63;
    return bits;
  }

  /** The value at a step that has been taken, or 0 before the start. */
  float at(long step) {
    return values[(int) step & (KEPT_STEPS - 1)];
  }

  /** The value for a bit that begins at any time. */
  float atTime(double time) {
    double position = (time + 0.5) / SAMPLES_PER_STEP;
    long step = (long) Math.floor(position);
    float fraction = (float) (position - (double) step);
    return step + 1 < steps ? at(step) * (1 - fraction) + at(step + 1) * fraction : at(steps - 1);
  }

  private float energy(float[][] taps, int from) {
    float[] cos = taps[0];
    float[] sin = taps[1];
    float re = 0;
    float im = 0;
    for (int i = 0; i < Baseband.SAMPLES_PER_BIT; i++) {
      re += baseband.re[from + i] * cos[i] - baseband.im[from + i] * sin[i];
      im += baseband.re[from + i] * sin[i] + baseband.im[from + i] * cos[i];
    }
    return re * re + im * im;
  }
}
