package org.shorewatch.protocol.dsc.recovery;

import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.SoftWords;
import org.shorewatch.protocol.dsc.frame.Word;

/** The first symbols' bits, to shortlist what may be the same call in a few instructions. */
final class Fingerprint {
  /** Three for the bits, and three that say which of them are known. */
  private static final int LONGS = 6;

  private static final int HALF = LONGS / 2;
  private static final int BITS = HALF * Long.SIZE;
  private static final float LEAST_LLR = 0.5f;

  private final long[] longs = new long[LONGS];

  private Fingerprint() {}

  static Fingerprint of(SoftWords words) {
    Fingerprint print = new Fingerprint();
    for (int i = 0; i < BITS; i++) {
      float llr = Diversity.sum(words, i / Word.BITS, i % Word.BITS);
      if (Math.abs(llr) >= LEAST_LLR) {
        print.set(i, llr > 0);
      }
    }
    return print;
  }

  static Fingerprint of(Symbols call) {
    Fingerprint print = new Fingerprint();
    for (int i = 0; i < Math.min(BITS, call.size() * Word.BITS); i++) {
      int symbol = call.get(i / Word.BITS);
      if (symbol != Symbols.UNKNOWN) {
        print.set(i, (Word.of(symbol) >> i % Word.BITS & 1) == 1);
      }
    }
    return print;
  }

  /** How far the agreement with another exceeds chance, in standard deviations. */
  double likeness(Fingerprint other) {
    int shared = 0;
    int differing = 0;
    for (int i = 0; i < HALF; i++) {
      long both = longs[HALF + i] & other.longs[HALF + i];
      shared += Long.bitCount(both);
      differing += Long.bitCount(both & (longs[i] ^ other.longs[i]));
    }
    return shared == 0 ? 0 : (shared - 2 * differing) / Math.sqrt(shared);
  }

  private void set(int bit, boolean one) {
    longs[HALF + bit / Long.SIZE] |= 1L << bit;
    longs[bit / Long.SIZE] |= one ? 1L << bit : 0;
  }
}
