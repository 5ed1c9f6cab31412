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
    int format = likeliest(llrs, 0, 1);
    if (format != ALL_SHIPS && !ADDRESSED.contains(format)) {
      return format == DISTRESS;
    }
    int category = format == ALL_SHIPS ? 2 : 7;
    double best = fit(llrs, likeliest(llrs, category), category);
    return Math.max(fit(llrs, DISTRESS, category), fit(llrs, URGENCY, category)) > best - DOUBT;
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

  private static int likeliest(float[] llrs, int... places) {
    int best = 0;
    for (int symbol = 1; symbol < Word.SYMBOLS; symbol++) {
      best = fit(llrs, symbol, places) > fit(llrs, best, places) ? symbol : best;
    }
    return best;
  }

  /** The log-likelihood of a symbol at the places k of a call, sent as words 12+2k and 17+2k. */
  private static double fit(float[] llrs, int symbol, int... places) {
    int code = Word.of(symbol);
    double sum = 0;
    for (int place : places) {
      for (int word : new int[] {12 + 2 * place, 17 + 2 * place}) {
        for (int bit = 0; bit < Word.BITS && word * Word.BITS + bit < llrs.length; bit++) {
          sum += ((code >> bit) & 1) * llrs[word * Word.BITS + bit];
        }
      }
    }
    return sum;
  }
}
