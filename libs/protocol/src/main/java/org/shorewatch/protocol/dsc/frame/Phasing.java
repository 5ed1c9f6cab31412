package org.shorewatch.protocol.dsc.frame;

/** The known words that open every call. */
public final class Phasing {
  /** Words 12 and 14 of these sixteen already carry the format specifier. */
  public static final int WORDS = 16;

  public static final int BITS = WORDS * Word.BITS;

  public static final int KNOWN_BITS = BITS - 2 * Word.BITS;

  private static final byte[] SIGNS = new byte[BITS];

  static {
    for (int i = 0; i < BITS; i++) {
      int symbol = symbol(i / Word.BITS);
      SIGNS[i] = (byte) (symbol < 0 ? 0 : 2 * (Word.of(symbol) >> i % Word.BITS & 1) - 1);
    }
  }

  private Phasing() {}

  /** The symbol of a word, or -1 where it belongs to the call. */
  public static int symbol(int word) {
    if (word % 2 == 1) {
      return 111 - word / 2;
    }
    return word < 12 ? 125 : -1;
  }

  /** +1 for a known 1, -1 for a known 0, and 0 where the bit belongs to the call. */
  public static int sign(int bit) {
    return SIGNS[bit];
  }
}
