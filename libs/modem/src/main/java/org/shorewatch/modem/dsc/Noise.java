package org.shorewatch.modem.dsc;

import java.util.Arrays;

/** Estimates the noise in a burst's looks, and spots the bits that a static crash hit. */
final class Noise {
  /** Stray energy this far above the usual marks a crash. */
  private static final float CRASH = 2.5f;

  /** Every call is at least this long, so these bits hold no noise from after its end. */
  private static final int USUAL_BITS = 400;

  /** One bit counts for at most this many times the noise so far. */
  private static final float OUTLIER = 6;

  private static final float LEAST = 1e-30f;

  private Noise() {}

  /** For each bit, from 1 for ordinary noise down to 0 for a crash or for nothing heard. */
  static float[] trust(Looks looks) {
    float[] stray = new float[looks.count];
    float[] sample = new float[USUAL_BITS / 4];
    int heard = 0;
    for (int bit = 0; bit < looks.count; bit++) {
      stray[bit] =
          looks.stray[Math.max(0, bit - 1)]
              + 2 * looks.stray[bit]
              + looks.stray[Math.min(looks.count - 1, bit + 1)];
      if (bit % 4 == 0 && heard < sample.length && looks.isHeard(bit)) {
        sample[heard++] = stray[bit];
      }
    }
    float limit = CRASH * median(sample, heard);
    float[] trust = new float[looks.count];
    for (int bit = 0; bit < looks.count; bit++) {
      trust[bit] = !looks.isHeard(bit) ? 0 : stray[bit] > limit ? limit / stray[bit] : 1;
    }
    return trust;
  }

  /** The power that each filter holds when the other tone was sent, less what leaks from that. */
  static float[][] residues(Looks looks) {
    double angle = Math.PI * looks.tuning.index();
    double overlap = Math.sin(angle) / angle;
    float leakRe = (float) (overlap * Math.cos(angle));
    float scale = (float) (1 / (1 - overlap * overlap));
    float[][] residues = new float[2][looks.count];
    for (int sent = 0; sent < 2; sent++) {
      float leakIm = (float) (overlap * Math.sin(angle)) * (1 - 2 * sent);
      for (int bit = 0; bit < looks.count; bit++) {
        float re =
            looks.re[1 - sent][bit] - (looks.re[sent][bit] * leakRe - looks.im[sent][bit] * leakIm);
        float im =
            looks.im[1 - sent][bit] - (looks.re[sent][bit] * leakIm + looks.im[sent][bit] * leakRe);
        residues[sent][bit] = (re * re + im * im) * scale;
      }
    }
    return residues;
  }

  /**
   * The larger of two medians. Hard decisions understate the noise of a weak signal, and the known
   * bits understate it when a squelch opened late.
   */
  static float first(float[][] residues, float[] priors, float[] trust) {
    float[] known = new float[Math.min(trust.length, USUAL_BITS)];
    float[] decided = new float[known.length];
    int knownCount = 0;
    int decidedCount = 0;
    for (int bit = 0; bit < known.length; bit++) {
      if (trust[bit] > 0 && priors[bit] != 0) {
        known[knownCount++] = residues[priors[bit] > 0 ? 1 : 0][bit];
      }
      if (trust[bit] > 0 && bit % 4 == 0) {
        decided[decidedCount++] = Math.min(residues[0][bit], residues[1][bit]);
      }
    }
    float median = Math.max(median(known, knownCount), median(decided, decidedCount));
    return Math.max(LEAST, median / (float) Math.log(2));
  }

  /** One step of expectation-maximisation, given each bit's probability of being a 1. */
  static float refined(float[][] residues, float[] ones, float[] trust, float before) {
    float sum = 0;
    float weight = LEAST;
    for (int bit = 0; bit < trust.length; bit++) {
      float residue = ones[bit] * residues[1][bit] + (1 - ones[bit]) * residues[0][bit];
      sum += trust[bit] * Math.min(trust[bit] * residue, OUTLIER * before);
      weight += trust[bit];
    }
    return Math.max(LEAST, sum / weight);
  }

  private static float median(float[] values, int count) {
    Arrays.sort(values, 0, count);
    return count == 0 ? 0 : values[count / 2];
  }
}
