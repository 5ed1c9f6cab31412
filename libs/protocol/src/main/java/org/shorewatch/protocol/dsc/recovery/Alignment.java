package org.shorewatch.protocol.dsc.recovery;

import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.SoftWords;

/** Finds the phasing in a burst. Shorewatch's own demodulator puts it first; others send dots. */
final class Alignment {
  private static final int MOST_LEADING_BITS = 260;

  /** The longest call with the longest expansion; whatever follows is not read. */
  private static final int MOST_BITS = 2400;

  /** Correlations. A run of 126s reaches about 0.5, and phasing one symbol off about 0.7. */
  private static final double LEAST_FIT = 0.45;

  private static final double BETTER_THAN_FIRST = 0.25;

  private Alignment() {}

  static SoftWords words(float[] llrs) {
    double first = fit(llrs, 0);
    double best = Math.max(LEAST_FIT, first + BETTER_THAN_FIRST);
    int start = 0;
    int last =
        first > 1 - BETTER_THAN_FIRST ? 0 : Math.min(MOST_LEADING_BITS, llrs.length - Phasing.BITS);
    for (int offset = 1; offset <= last; offset++) {
      double fit = fit(llrs, offset);
      if (fit > best) {
        best = fit;
        start = offset;
      }
    }
    return new SoftWords(llrs, start, Math.min(llrs.length, start + MOST_BITS));
  }

  private static double fit(float[] llrs, int offset) {
    int sum = 0;
    for (int bit = 0; bit < Math.min(Phasing.BITS, llrs.length - offset); bit++) {
      sum +=
          Phasing.sign(bit) * ((llrs[offset + bit] > 0 ? 1 : 0) - (llrs[offset + bit] < 0 ? 1 : 0));
    }
    return (double) sum / Phasing.KNOWN_BITS;
  }
}
