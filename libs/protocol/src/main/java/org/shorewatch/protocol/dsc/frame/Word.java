package org.shorewatch.protocol.dsc.frame;

import org.shorewatch.protocol.dsc.Symbols;

/**
 * The ten-bit code of ITU-R M.493: seven data bits, LSB first, then their zero count, MSB first.
 */
public final class Word {
  public static final int BITS = 10;
  public static final int SYMBOLS = 128;

  private static final int DATA_BITS = 7;

  private Word() {}

  /** The word for a symbol; bit {@code i} of the result is sent {@code i}th. */
  public static int of(int symbol) {
    int zeros = DATA_BITS - Integer.bitCount(symbol);
    return symbol | (zeros >> 2 & 1) << 7 | (zeros >> 1 & 1) << 8 | (zeros & 1) << 9;
  }

  /**
   * The symbol that hard decisions give, or unknown if the zero count fails or bits are missing.
   */
  public static int slice(float[] llrs, int offset) {
    if (offset < 0 || offset + BITS > llrs.length) {
      return Symbols.UNKNOWN;
    }
    int word = 0;
    for (int bit = 0; bit < BITS; bit++) {
      word |= llrs[offset + bit] > 0 ? 1 << bit : 0;
    }
    int symbol = word & (SYMBOLS - 1);
    return of(symbol) == word ? symbol : Symbols.UNKNOWN;
  }
}
