package org.shorewatch.protocol.dsc.frame;

import org.shorewatch.protocol.dsc.Symbols;

/**
 * The ten-bit code of ITU-R M.493: seven data bits, LSB first, then their zero count, MSB first.
 */
public final class Word {
  public static final int BITS = 10;
  public static final int SYMBOLS = 128;

  static final int DATA_BITS = 7;

  private Word() {}

  /** The word for a symbol; bit {@code i} of the result is sent {@code i}th. */
  public static int of(int symbol) {
    int zeros = DATA_BITS - Integer.bitCount(symbol);
    return symbol | (zeros >> 2 & 1) << 7 | (zeros >> 1 & 1) << 8 | (zeros & 1) << 9;
  }

  /** The inverse of {@link #of}, or {@link Symbols#UNKNOWN} if the zero count is wrong. */
  public static int symbol(int word) {
    int symbol = word & (SYMBOLS - 1);
    return of(symbol) == word ? symbol : Symbols.UNKNOWN;
  }

  /**
   * The symbol that hard decisions give, or unknown if the zero count fails or bits are missing.
   */
  public static int slice(float[] llrs, int offset) {
    return offset < 0 || offset + BITS > llrs.length
        ? Symbols.UNKNOWN
        : new SoftWords(llrs, offset, offset + BITS).slice(0);
  }

  /** The word in which a call's symbol is first sent, counting from the first phasing word. */
  public static int dx(int index) {
    return 14 + 2 * index;
  }

  /** The word in which it is repeated. The format's other two words are those of index -1. */
  public static int rx(int index) {
    return dx(index) + 5;
  }

  /** How many words a call of so many symbols takes, from phasing to its last word. */
  public static int count(int symbols) {
    return rx(symbols) + 1;
  }
}
