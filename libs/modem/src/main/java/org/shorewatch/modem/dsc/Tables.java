package org.shorewatch.modem.dsc;

/** Functions that the detectors need for every bit, good to a percent or better. */
final class Tables {
  private static final int TURN = 4096;
  private static final int STEPS_PER_NAT = 64;
  private static final int DEEPEST_NATS = 28;
  private static final float[] COS = new float[TURN];
  private static final float[] DECAY = new float[DEEPEST_NATS * STEPS_PER_NAT];
  private static final float[] SOFT_PLUS = new float[DECAY.length];

  static {
    for (int i = 0; i < TURN; i++) {
      COS[i] = (float) Math.cos(2 * Math.PI * i / TURN);
    }
    for (int i = 0; i < DECAY.length; i++) {
      DECAY[i] = (float) Math.exp(-(i + 0.5) / STEPS_PER_NAT);
      SOFT_PLUS[i] = (float) Math.log1p(DECAY[i]);
    }
  }

  private Tables() {}

  static float cos(double cycles) {
    return COS[(int) (long) Math.rint(cycles * TURN) & (TURN - 1)];
  }

  static float sin(double cycles) {
    return cos(cycles - 0.25);
  }

  /** e^-x for x of 0 or more; it never reaches 0. */
  static float decay(float x) {
    return DECAY[slot(x)];
  }

  /** ln(e^a + e^b). */
  static float logSum(float a, float b) {
    return (a > b ? a : b) + SOFT_PLUS[slot(Math.abs(a - b))];
  }

  /** The probability of a 1. */
  static float probability(float llr) {
    float odds = decay(Math.abs(llr));
    return (llr > 0 ? 1 : odds) / (1 + odds);
  }

  /** The log of the Bessel function I0, by its series for small x and its asymptote for large. */
  static float logBessel(float x) {
    if (x > 4) {
      return x - 0.5f * (float) Math.log(2 * Math.PI * (x - 0.27f));
    }
    float q = x * x / 4;
    return (float)
        Math.log(1 + q * (1 + q * (1 / 4f + q * (1 / 36f + q * (1 / 576f + q / 13_000f)))));
  }

  private static int slot(float x) {
    return Math.max(0, Math.min(DECAY.length - 1, (int) (x * STEPS_PER_NAT)));
  }
}
