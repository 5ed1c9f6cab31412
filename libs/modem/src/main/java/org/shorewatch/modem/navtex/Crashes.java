package org.shorewatch.modem.navtex;

import java.util.Arrays;

/** Blanks static crashes, which on MF are far stronger and far shorter than the signal. */
final class Crashes {
  /** Times the median power. Noise alone passes it once in 250 samples, and loses little. */
  private static final double CRASH = 8;

  /** Short enough to follow fading. */
  private static final double BLOCK_SECONDS = 0.4;

  private static final int MEDIAN_SAMPLES = 100;

  /** What stays loud for longer is another station, which the channel filter deals with. */
  private static final double LONGEST_SECONDS = 0.015;

  private Crashes() {}

  static void blank(Baseband samples, int length) {
    int block = (int) (BLOCK_SECONDS * samples.rate);
    double[] medians = medians(samples, length / block, block);
    int[] loudBefore = new int[length + 1];
    for (int i = 0, next = 0; i < length; next++) {
      // The louder of the two nearest blocks, so that a signal's own onset is no crash.
      double before = medians[Math.max(0, next - 1)];
      double after = medians[Math.min(medians.length - 1, next)];
      double limit = CRASH * Math.max(before, after);
      for (int end = Math.min(length, next * block + block / 2); i < end; i++) {
        loudBefore[i + 1] = loudBefore[i] + (samples.power(i) > limit ? 1 : 0);
      }
    }
    int reach = (int) (LONGEST_SECONDS * samples.rate);
    for (int i = reach; i < length - reach; i++) {
      if (loudBefore[i + 1] > loudBefore[i]
          && loudBefore[i + reach] - loudBefore[i - reach] < reach) {
        samples.re[i] = 0;
        samples.im[i] = 0;
      }
    }
  }

  private static double[] medians(Baseband samples, int blocks, int block) {
    double[] medians = new double[blocks];
    double[] powers = new double[MEDIAN_SAMPLES];
    for (int b = 0; b < blocks; b++) {
      int first = b * block;
      Arrays.setAll(powers, i -> samples.power(first + i * block / MEDIAN_SAMPLES));
      Arrays.sort(powers);
      medians[b] = powers[MEDIAN_SAMPLES / 2];
    }
    return medians;
  }
}
