package org.shorewatch.protocol.dsc.frame;

import java.util.List;

/** Evidence, as a natural log of odds, of where a call ends and of whether more follows. */
public final class Ending {
  /** The end-of-sequence symbols: reply wanted, reply, and anything else. */
  public static final List<Integer> SYMBOLS = List.of(117, 122, 127);

  /** The words that either test looks at. */
  public static final int WORDS = 8;

  private static final int NO_INFORMATION = 126;
  private static final int FIRST_SPECIFIER = 100;
  private static final int SPECIFIERS = 7;
  private static final double GARBLED = 0.02;

  /** Runs of 126 are common, and only three bits from an end of sequence. */
  private static final double NO_INFORMATION_SHARE = 0.3;

  private static final int[] WORDS_BEFORE_END = {8, 4, 3, 2};

  private Ending() {}

  /** That the four end-of-sequence words of a call or an expansion lie just before {@code end}. */
  public static double at(SoftWords words, int end) {
    double ended = 0;
    for (int symbol : SYMBOLS) {
      double product = 1.0 / SYMBOLS.size();
      for (int back : WORDS_BEFORE_END) {
        product *= words.likelihood(end - back, symbol, GARBLED);
      }
      ended += product;
    }
    double goesOn = 1;
    for (int back : WORDS_BEFORE_END) {
      goesOn *=
          1 + NO_INFORMATION_SHARE * (words.likelihood(end - back, NO_INFORMATION, GARBLED) - 1);
    }
    return Math.log(ended / goesOn);
  }

  /** That an M.821 expansion's specifier stands in the word {@code start} and in its RX copy. */
  public static double expansionAt(SoftWords words, int start) {
    double specifier = 0;
    for (int symbol = FIRST_SPECIFIER; symbol < FIRST_SPECIFIER + SPECIFIERS; symbol++) {
      specifier +=
          words.likelihood(start, symbol, GARBLED)
              * words.likelihood(start + 5, symbol, GARBLED)
              / SPECIFIERS;
    }
    double fillers =
        words.likelihood(start + 1, NO_INFORMATION, GARBLED)
            * words.likelihood(start + 3, NO_INFORMATION, GARBLED);
    return Math.log(specifier * (1 + fillers) / 2);
  }
}
