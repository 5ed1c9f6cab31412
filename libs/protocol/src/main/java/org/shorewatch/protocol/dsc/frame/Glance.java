package org.shorewatch.protocol.dsc.frame;

import java.util.Set;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * A first impression of a DSC burst. It decides only which bursts go first, whose audio is kept and
 * what a full spool gives up first; reading the call is the decoder's work.
 */
public final class Glance {
  private static final int DISTRESS = 112;
  private static final int URGENCY = 110;
  private static final int ALL_SHIPS = 116;
  private static final Set<Integer> ADDRESSED = Set.of(102, 114, 120, 123);

  /** A category stays possible while it is at least a twentieth as likely as the best symbol. */
  private static final double DOUBT = 3;

  private Glance() {}

  public static boolean mayBeUrgent(float[] llrs) {
    int format = likeliest(summed(llrs, 0, 1));
    if (format != ALL_SHIPS && !ADDRESSED.contains(format)) {
      return format == DISTRESS;
    }
    float[] category = summed(llrs, format == ALL_SHIPS ? 2 : 7);
    double best = fit(category, likeliest(category));
    return Math.max(fit(category, DISTRESS), fit(category, URGENCY)) > best - DOUBT;
  }

  /** Whether most words fail their check, as seven in eight do in noise. */
  public static boolean isFaint(float[] llrs) {
    int words = llrs.length / Word.BITS;
    return 2
            * IntStream.range(0, words)
                .filter(word -> Word.slice(llrs, word * Word.BITS) != Symbols.UNKNOWN)
                .count()
        < words;
  }

  private static int likeliest(float[] bits) {
    int best = 0;
    double bestFit = Double.NEGATIVE_INFINITY;
    for (int symbol = 0; symbol < Word.SYMBOLS; symbol++) {
      double fit = fit(bits, symbol);
      if (fit > bestFit) {
        best = symbol;
        bestFit = fit;
      }
    }
    return best;
  }

  /** The log-likelihood of a symbol. */
  private static double fit(float[] bits, int symbol) {
    double sum = 0;
    for (int ones = Word.of(symbol); ones != 0; ones &= ones - 1) {
      sum += bits[Integer.numberOfTrailingZeros(ones)];
    }
    return sum;
  }

  /** The soft bits of one symbol, summed over its places k, which are words 12+2k and 17+2k. */
  private static float[] summed(float[] llrs, int... places) {
    float[] bits = new float[Word.BITS];
    for (int place : places) {
      for (int word : new int[] {12 + 2 * place, 17 + 2 * place}) {
        for (int bit = 0; bit < Word.BITS && word * Word.BITS + bit < llrs.length; bit++) {
          bits[bit] += llrs[word * Word.BITS + bit];
        }
      }
    }
    return bits;
  }
}
