package org.shorewatch.modem.air;

import java.util.random.RandomGenerator;

/**
 * Two equal Rayleigh paths 1 ms apart, each with a Gaussian Doppler spectrum of 0.5 Hz spread (two
 * standard deviations), as a sum of rays. The delay turns each tone's phase; it does not blur bits.
 */
final class Fading {
  private static final int RAYS = 24;
  private static final double DOPPLER_HZ = 0.25;
  private static final double DELAY_SECONDS = 0.001;

  private final double[] dopplersHz = new double[RAYS];
  private final double[] cycles = new double[RAYS];

  Fading(RandomGenerator random) {
    for (int ray = 0; ray < RAYS; ray++) {
      dopplersHz[ray] = DOPPLER_HZ * random.nextGaussian();
      cycles[ray] = random.nextDouble();
    }
  }

  /** The real and imaginary parts of the gain, whose mean power is 1. */
  double[] gain(double seconds, double hz) {
    double[] gain = new double[2];
    for (int ray = 0; ray < RAYS; ray++) {
      double phase =
          2 * Math.PI * (cycles[ray] + dopplersHz[ray] * seconds - ray % 2 * hz * DELAY_SECONDS);
      gain[0] += Math.cos(phase) / Math.sqrt(RAYS);
      gain[1] += Math.sin(phase) / Math.sqrt(RAYS);
    }
    return gain;
  }
}
