package org.shorewatch.protocol.dsc.recovery;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.SoftWords;
import org.shorewatch.protocol.dsc.frame.Word;

/** Finds the phasing in a burst. Shorewatch's own demodulator puts it first; others send dots. */
final class Alignment {
  private static final int MOST_LEADING_BITS = 260;

  /** The longest call with the longest expansion; whatever follows is not read. */
  private static final int MOST_BITS = 2400;

  /** Correlations. A run of 126s reaches about 0.5, and phasing one symbol off about 0.7. */
  private static final double LEAST_FIT = 0.45;

  private static final double BETTER_THAN_FIRST = 0.25;

  private static final int MOST_SLIP_WORDS = 4;
  private static final double SLIP_ODDS = 50;
  private static final double GARBLED = 0.02;
  private static final int[] PHASING =
      IntStream.range(0, Phasing.BITS).map(Phasing::sign).toArray();

  private Alignment() {}

  static SoftWords words(float[] llrs, int start) {
    return new SoftWords(llrs, start, Math.min(llrs.length, start + MOST_BITS));
  }

  /** The bit at which the phasing starts; negative if the burst starts inside it. */
  static int start(float[] llrs) {
    int[] signs = new int[Math.min(llrs.length, MOST_LEADING_BITS + Phasing.BITS)];
    Arrays.setAll(signs, bit -> (int) Math.signum(llrs[bit]));
    double first = fit(signs, 0);
    double best = Math.max(LEAST_FIT, first + BETTER_THAN_FIRST);
    int start = 0;
    int last =
        first > 1 - BETTER_THAN_FIRST ? 0 : Math.min(MOST_LEADING_BITS, llrs.length - Phasing.BITS);
    for (int offset = 1; offset <= last; offset++) {
      double fit = fit(signs, offset);
      if (fit > best) {
        best = fit;
        start = offset;
      }
    }
    return corrected(llrs, start);
  }

  /**
   * In a fade the phasing may be found one or two symbols off. Two early, the call would even
   * verify, with its format twice more; so the format's four words have a say.
   */
  private static int corrected(float[] llrs, int found) {
    int first = found - MOST_SLIP_WORDS * Word.BITS;
    int end = Math.min(llrs.length, found + (Word.rx(0) + 1 + MOST_SLIP_WORDS) * Word.BITS);
    SoftWords head = new SoftWords(llrs, first, end);
    int start = found;
    double best = opening(head, MOST_SLIP_WORDS) * SLIP_ODDS;
    for (int word = 0; word <= 2 * MOST_SLIP_WORDS; word += 2) {
      double likelihood = opening(head, word);
      if (likelihood > best) {
        best = likelihood;
        start = first + word * Word.BITS;
      }
    }
    return start;
  }

  /** The likelihood that the phasing and a format begin at a word. */
  private static double opening(SoftWords words, int first) {
    double[] formats = Field.FORMAT.prior.clone();
    for (int word : new int[] {Word.dx(-1), Word.dx(0), Word.rx(-1), Word.rx(0)}) {
      words.weigh(first + word, GARBLED, formats);
    }
    double likelihood = Distributions.sum(formats);
    for (int word = 0; word < Phasing.WORDS; word++) {
      likelihood *=
          Phasing.symbol(word) < 0
              ? 1
              : words.likelihood(first + word, Phasing.symbol(word), GARBLED);
    }
    return likelihood;
  }

  private static double fit(int[] signs, int offset) {
    int sum = 0;
    int bits = Math.min(Phasing.BITS, signs.length - offset);
    for (int bit = 0; bit < bits; bit++) {
      sum += PHASING[bit] * signs[offset + bit];
    }
    return (double) sum / Phasing.KNOWN_BITS;
  }
}
