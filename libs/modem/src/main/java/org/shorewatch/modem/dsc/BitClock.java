package org.shorewatch.modem.dsc;

import org.shorewatch.protocol.dsc.frame.Phasing;

/**
 * Fits a straight line to a burst's bit times as it arrives, by maximum likelihood over a grid of
 * starts and rates. It uses the known bits of the phasing, and after them the size of the slicer's
 * values, which dips between unlike bits.
 */
final class BitClock {
  private static final int BLOCK_BITS = 20;
  private static final int PIVOT_BIT = Phasing.BITS / 2;

  /** Starts up to 5/8 of a bit, and rates up to 1.25%, either way. */
  private static final int STARTS = 5;

  private static final int RATES = 25;
  private static final double RATE_STEP = 0.0005;

  /** Nats. Nearly every clock is right to 0.01%, and a weak signal should not lose by doubt. */
  private static final float WRONG_RATE_PENALTY = 8;

  /** A block's profile has eight points a step, and spans four bits. */
  private static final int FINE = 8;

  private static final int KNOWN_STEPS = 4 * Slicer.STEPS_PER_BIT;
  private static final float MOST_SLOPE = 12;

  private final Candidate candidate;
  private final float[][] scores = new float[2 * RATES + 1][2 * STARTS + 1];
  private final float slope;
  private int blocks;
  private Timing timing;

  BitClock(Candidate candidate) {
    this.candidate = candidate;
    slope = slope(candidate);
    timing = Timing.nominal(candidate.start());
  }

  /** An approximate log-likelihood ratio for the lower tone, straight from the slicer. */
  float roughLlr(int bit) {
    return slope * candidate.slicer().atTime(timing.of(bit));
  }

  /** The best line, given that the slicer has taken so many steps. */
  Timing fit(long steps) {
    int before = blocks;
    while (stepOf((blocks + 1) * BLOCK_BITS) + (isKnown(blocks) ? KNOWN_STEPS : 0) <= steps) {
      add(blocks++);
    }
    if (blocks > before) {
      timing = best();
    }
    return timing;
  }

  private boolean isKnown(int block) {
    return candidate.phased() && block * BLOCK_BITS < Phasing.BITS;
  }

  private long stepOf(int bit) {
    return candidate.step() + (long) bit * Slicer.STEPS_PER_BIT;
  }

  private void add(int block) {
    float[] profile = profile(block);
    double lever = (block + 0.5) * BLOCK_BITS - PIVOT_BIT;
    for (int rate = -RATES; rate <= RATES; rate++) {
      int lag = (int) Math.round(rate * RATE_STEP * lever * Slicer.STEPS_PER_BIT * FINE);
      float[] row = scores[rate + RATES];
      for (int start = -STARTS; start <= STARTS; start++) {
        row[start + STARTS] +=
            profile[(lag + start * FINE / Slicer.SAMPLES_PER_STEP) & (profile.length - 1)];
      }
    }
  }

  /** The block's log-likelihood by how late its bits are, wrapping round. */
  private float[] profile(int block) {
    float[] sums = new float[isKnown(block) ? KNOWN_STEPS : Slicer.STEPS_PER_BIT];
    for (int lag = -sums.length / 2; lag < sums.length / 2; lag++) {
      for (int bit = block * BLOCK_BITS; bit < (block + 1) * BLOCK_BITS; bit++) {
        float half = slope / 2 * candidate.slicer().at(stepOf(bit) + lag);
        int sign = candidate.expected(bit);
        sums[lag & (sums.length - 1)] += sign == 0 ? Tables.logSum(half, -half) : sign * half;
      }
    }
    float[] profile = new float[sums.length * FINE];
    int mask = sums.length - 1;
    for (int i = 0; i < profile.length; i++) {
      int at = i / FINE;
      profile[i] =
          cubic(
              sums[(at - 1) & mask],
              sums[at],
              sums[(at + 1) & mask],
              sums[(at + 2) & mask],
              (float) (i % FINE) / FINE);
    }
    return profile;
  }

  private Timing best() {
    int bestRate = RATES;
    int bestStart = STARTS;
    float top = scores[bestRate][bestStart];
    for (int rate = 0; rate < scores.length; rate++) {
      float penalty = rate == RATES ? 0 : WRONG_RATE_PENALTY;
      for (int start = 1; start < 2 * STARTS; start++) {
        if (scores[rate][start] - penalty > top) {
          top = scores[rate][start] - penalty;
          bestRate = rate;
          bestStart = start;
        }
      }
    }
    float[] row = scores[bestRate];
    double late =
        bestStart - STARTS + Peak.vertex(row[bestStart - 1], row[bestStart], row[bestStart + 1]);
    double stretch = (bestRate - RATES) * RATE_STEP * Baseband.SAMPLES_PER_BIT;
    return new Timing(
        candidate.start() + late - stretch * PIVOT_BIT, Baseband.SAMPLES_PER_BIT + stretch);
  }

  /** Twice the mean over the variance, which makes a Gaussian value a log-likelihood ratio. */
  private static float slope(Candidate candidate) {
    float sum = 0;
    float squares = 0;
    int heard = 0;
    for (int bit = 0; bit < Phasing.BITS; bit++) {
      float value =
          candidate.expected(bit)
              * candidate.slicer().at(candidate.step() + (long) bit * Slicer.STEPS_PER_BIT);
      sum += value;
      squares += value * value;
      heard += value == 0 ? 0 : 1;
    }
    float spread = squares - sum * sum / Math.max(1, heard);
    return spread > 0 ? Math.max(1, Math.min(MOST_SLOPE, 2 * sum / spread)) : MOST_SLOPE;
  }

  /** Catmull-Rom interpolation between b and c. */
  private static float cubic(float a, float b, float c, float d, float x) {
    return b + 0.5f * x * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)));
  }
}
