package org.shorewatch.protocol.navtex.code;

import java.util.Arrays;

/** How well each signal explains seven soft bits, as a multiple of how well random bits do. */
public final class Likelihoods {
  private final double[] twiceProbabilityOfOne;

  public Likelihoods(float[] llrs) {
    twiceProbabilityOfOne = new double[llrs.length];
    for (int i = 0; i < llrs.length; i++) {
      twiceProbabilityOfOne[i] = 2 / (1 + Math.exp(-llrs[i]));
    }
  }

  /** By signal, for the word at bit {@code start}. Bits beyond either end say nothing. */
  public double[] ofWord(int start, boolean inverted) {
    double[] likelihoods = new double[Alphabet.SIZE];
    Arrays.fill(likelihoods, 1);
    int end = Math.min(Alphabet.BITS, twiceProbabilityOfOne.length - start);
    for (int place = Math.max(0, -start); place < end; place++) {
      double one = twiceProbabilityOfOne[start + place];
      for (int signal = 0; signal < Alphabet.SIZE; signal++) {
        likelihoods[signal] *= Alphabet.bit(signal, place) != inverted ? one : 2 - one;
      }
    }
    return likelihoods;
  }

  /**
   * By signal, from both of its copies.
   *
   * @param distrust the odds that a copy is no reflection of what was sent, as in a static crash;
   *     without it one confidently wrong copy would overrule a good one
   */
  public static double[] ofBoth(double[] dx, double[] rx, double distrust) {
    double[] both = new double[Alphabet.SIZE];
    for (int signal = 0; signal < Alphabet.SIZE; signal++) {
      double repetition =
          signal == Alphabet.PHASING ? Math.max(rx[Alphabet.ALPHA], rx[signal]) : rx[signal];
      both[signal] = (dx[signal] + distrust) * (repetition + distrust);
    }
    return both;
  }
}
