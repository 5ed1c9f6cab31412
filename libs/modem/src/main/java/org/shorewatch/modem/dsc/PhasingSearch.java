package org.shorewatch.modem.dsc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shorewatch.protocol.dsc.frame.Phasing;

/**
 * Correlates the slicers with the phasing, in either polarity; dots are not needed. A count of hard
 * decisions rules out nineteen steps in twenty before any arithmetic is done.
 */
final class PhasingSearch {
  /** Noise passes this a few times a second on VHF; the carrier's phase then sorts it out. */
  private static final double LEAST_SCORE = 3.4;

  /** Two standard deviations of the hard count. */
  private static final int LEAST_MARGIN = 24;

  /** The phasing resembles itself two, four and six words on, so a peak must outlast those. */
  private static final int PATIENCE_STEPS = 66 * Slicer.STEPS_PER_BIT;

  /** Peaks this close to the best may be the true one. */
  private static final double RIVAL_MARGIN = 1.2;

  private static final long[] PATTERN = new long[3];
  private static final long[] MASK = new long[3];
  private static final int[] KNOWN_STEPS = new int[Phasing.KNOWN_BITS];
  private static final float[] CENTRED = new float[Phasing.KNOWN_BITS];
  private static final double PATTERN_POWER;

  static {
    int known = 0;
    int sum = 0;
    for (int bit = 0; bit < Phasing.BITS; bit++) {
      int place = bit + 3 * Long.SIZE - Phasing.BITS;
      if (Phasing.sign(bit) != 0) {
        MASK[place / Long.SIZE] |= 1L << place;
        PATTERN[place / Long.SIZE] |= Phasing.sign(bit) > 0 ? 1L << place : 0;
        KNOWN_STEPS[known] = bit * Slicer.STEPS_PER_BIT;
        CENTRED[known++] = Phasing.sign(bit);
        sum += Phasing.sign(bit);
      }
    }
    // Without its mean the pattern is blind to a steady tone, and to unequal tones.
    float mean = (float) sum / known;
    for (int i = 0; i < known; i++) {
      CENTRED[i] -= mean;
    }
    PATTERN_POWER = 1 - mean * mean;
  }

  private final List<Candidate> peaks = new ArrayList<>();
  private double bestScore;
  private long dueStep = Long.MAX_VALUE;

  void look(Slicer slicer, long step, long[] decisions) {
    int wrong =
        Long.bitCount((decisions[0] ^ PATTERN[0]) & MASK[0])
            + Long.bitCount((decisions[1] ^ PATTERN[1]) & MASK[1])
            + Long.bitCount((decisions[2] ^ PATTERN[2]) & MASK[2]);
    if (Math.abs(Phasing.KNOWN_BITS - 2 * wrong) >= LEAST_MARGIN) {
      long first = step - (Phasing.BITS - 1L) * Slicer.STEPS_PER_BIT;
      double score = correlate(slicer, first);
      if (Math.abs(score) >= Math.max(LEAST_SCORE, bestScore - RIVAL_MARGIN)) {
        note(new Candidate(slicer, first, score < 0, Math.abs(score), true), step);
      }
    }
  }

  boolean isDue(long step) {
    return step >= dueStep;
  }

  /** The score of the best peak that is waiting for its rivals, or 0. */
  double bestScore() {
    return bestScore;
  }

  /** The best peak since the last time and its rivals, best first. */
  List<Candidate> take() {
    List<Candidate> taken =
        peaks.stream()
            .filter(peak -> peak.score() >= bestScore - RIVAL_MARGIN)
            .sorted(Comparator.comparingDouble(peak -> -peak.score()))
            .limit(3)
            .toList();
    peaks.clear();
    bestScore = 0;
    dueStep = Long.MAX_VALUE;
    return taken;
  }

  private void note(Candidate peak, long step) {
    if (peak.score() > bestScore) {
      bestScore = peak.score();
      dueStep = step + PATIENCE_STEPS;
    }
    int last = peaks.size() - 1;
    if (last < 0
        || peak.step() - peaks.get(last).step() > Slicer.STEPS_PER_BIT
        || peak.inverted() != peaks.get(last).inverted()) {
      peaks.add(peak);
    } else if (peak.score() > peaks.get(last).score()) {
      peaks.set(last, peak);
    }
  }

  /** Pearson's correlation, scaled to have variance 1 on noise. */
  private static double correlate(Slicer slicer, long first) {
    float match = 0;
    float sum = 0;
    float squares = 0;
    for (int i = 0; i < Phasing.KNOWN_BITS; i++) {
      float value = slicer.at(first + KNOWN_STEPS[i]);
      match += value * CENTRED[i];
      sum += value;
      squares += value * value;
    }
    // The small addend keeps a steady tone, which has no variance, from scoring.
    return match / Math.sqrt(PATTERN_POWER * (squares - sum * sum / Phasing.KNOWN_BITS + 0.05));
  }
}
