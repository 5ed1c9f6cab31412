package org.shorewatch.modem.dsc;

/**
 * Follows a tone's gain through a burst, by a two-sided exponential mean that leaves each bit out
 * of its own estimate. The span that best predicts the bits left out is the one that is used: long
 * for a steady signal and short in fading.
 */
final class Smoother {
  private static final int[] SPANS_BITS = {400, 60, 20, 7};

  /** A shorter span must explain this many more bits' worth of variance. */
  private static final double MARGIN_BITS = 4;

  private Smoother() {}

  /**
   * @param sums for each part of the gain (one if it is real, two if complex), each bit's estimate
   *     times its weight
   */
  static float[][] follow(float[] weights, float[]... sums) {
    float[][] best = sums;
    double leastError = Double.POSITIVE_INFINITY;
    for (int span : SPANS_BITS) {
      float keep = 1 - 1f / span;
      float[] totals = around(weights, keep);
      float[][] gains = new float[sums.length][];
      double error = 0;
      for (int part = 0; part < sums.length; part++) {
        gains[part] = around(sums[part], keep);
        for (int bit = 0; bit < weights.length; bit++) {
          gains[part][bit] /= totals[bit] + 1e-3f;
          float miss = sums[part][bit] - weights[bit] * gains[part][bit];
          error += miss * miss / (weights[bit] + 1e-3f);
        }
      }
      if (!(error < leastError * (1 - MARGIN_BITS / weights.length))) {
        break;
      }
      leastError = error;
      best = gains;
    }
    return best;
  }

  private static float[] around(float[] values, float keep) {
    float[] sums = new float[values.length];
    float before = 0;
    float after = 0;
    for (int bit = 0, mirror = values.length - 1; bit < values.length; bit++, mirror--) {
      sums[bit] += before;
      sums[mirror] += after;
      // The addend keeps a long silence out of the slow, subnormal range.
      before = before * keep + (values[bit] + 1e-12f);
      after = after * keep + (values[mirror] + 1e-12f);
    }
    return sums;
  }
}
