package org.shorewatch.benchmarks.navtex;

import java.util.random.RandomGenerator;

/** A NAVTEX signal as it arrives: mistuned, perhaps by two fading paths, and in noise. */
final class RadioPath {
  static final int RATE_HZ = 8000;

  /** Twice the standard deviation of the Doppler shift. */
  private static final double SPREAD_HZ = 0.5;

  private static final int DELAY_SAMPLES = RATE_HZ / 1000;
  private static final int SAMPLES_PER_BIT = RATE_HZ / 100;
  private static final int RAYS = 24;

  private RadioPath() {}

  /** The signal has a mean power of 1/2, and the S/N is in 300 Hz. */
  static float[] receive(boolean[] bits, double snrDb, boolean fading, RandomGenerator random) {
    double centreHz = 1700 + random.nextDouble(-10, 10);
    double[] phase = new double[bits.length * SAMPLES_PER_BIT];
    for (int i = 1; i < phase.length; i++) {
      phase[i] =
          phase[i - 1]
              + 2 * Math.PI * (centreHz + (bits[i / SAMPLES_PER_BIT] ? -85 : 85)) / RATE_HZ;
    }
    int lead = random.nextInt(RATE_HZ, 2 * RATE_HZ);
    float[] samples = noise(lead + phase.length + RATE_HZ, snrDb, random);
    if (fading) {
      addFading(samples, lead, phase, random);
      addFading(samples, lead + DELAY_SAMPLES, phase, random);
    } else {
      for (int i = 0; i < phase.length; i++) {
        samples[lead + i] += (float) Math.cos(phase[i]);
      }
    }
    return samples;
  }

  static float[] noise(int length, double snrDb, RandomGenerator random) {
    double deviation = Math.sqrt(0.5 * Math.pow(10, -snrDb / 10) * RATE_HZ / 2 / 300);
    float[] samples = new float[length];
    for (int i = 0; i < length; i++) {
      samples[i] = (float) (deviation * random.nextGaussian());
    }
    return samples;
  }

  /** One Rayleigh path of half the power: a sum of rays with Gaussian Doppler shifts. */
  private static void addFading(
      float[] samples, int start, double[] phase, RandomGenerator random) {
    double[] shiftsHz =
        random.doubles(RAYS).map(unused -> random.nextGaussian(0, SPREAD_HZ / 2)).toArray();
    double[] angles = random.doubles(RAYS, 0, 2 * Math.PI).toArray();
    for (int from = 0; from < phase.length; from += SAMPLES_PER_BIT) {
      double re = 0;
      double im = 0;
      for (int ray = 0; ray < RAYS; ray++) {
        double angle = angles[ray] + 2 * Math.PI * shiftsHz[ray] * from / RATE_HZ;
        re += Math.cos(angle);
        im += Math.sin(angle);
      }
      double gain = Math.hypot(re, im) / Math.sqrt(2 * RAYS);
      double turn = Math.atan2(im, re);
      for (int i = from; i < from + SAMPLES_PER_BIT; i++) {
        samples[start + i] += (float) (gain * Math.cos(phase[i] + turn));
      }
    }
  }
}
