package org.shorewatch.protocol.navtex.code;

/** How well each signal explains seven soft bits, as a multiple of how well random bits do. */
public final class Likelihoods {
  private static final int HEAD_BITS = 3;
  private static final int TAIL_BITS = Alphabet.BITS - HEAD_BITS;

  private final double[] twiceProbabilityOfOne;

  public Likelihoods(float[] llrs) {
    twiceProbabilityOfOne = new double[llrs.length];
    for (int i = 0; i < llrs.length; i++) {
      twiceProbabilityOfOne[i] = 2 / (1 + Math.exp(-llrs[i]));
    }
  }

  /** By signal, for the word at bit {@code start}. Bits beyond the end say nothing. */
  public double[] ofWord(int start, boolean inverted) {
    // Every word is one of 8 beginnings and one of 16 endings, which saves most of the products.
    double[] heads = patterns(start, HEAD_BITS, inverted);
    double[] tails = patterns(start + HEAD_BITS, TAIL_BITS, inverted);
    double[] likelihoods = new double[Alphabet.SIZE];
    for (int signal = 0; signal < Alphabet.SIZE; signal++) {
      int word = Alphabet.word(signal);
      likelihoods[signal] = heads[word >> TAIL_BITS] * tails[word % tails.length];
    }
    return likelihoods;
  }

  /** For each pattern of so many bits, the first being the most significant. */
  private double[] patterns(int start, int bits, boolean inverted) {
    double[] patterns = new double[1 << bits];
    patterns[0] = 1;
    for (int place = 0; place < bits; place++) {
      double sent =
          start + place < twiceProbabilityOfOne.length ? twiceProbabilityOfOne[start + place] : 1;
      double one = inverted ? 2 - sent : sent;
      for (int pattern = (1 << place) - 1; pattern >= 0; pattern--) {
        patterns[2 * pattern + 1] = patterns[pattern] * one;
        patterns[2 * pattern] = patterns[pattern] * (2 - one);
      }
    }
    return patterns;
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
