package org.shorewatch.protocol.dsc.recovery;

import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.SoftWords;
import org.shorewatch.protocol.dsc.frame.Word;

/** The first symbols' bits, to shortlist what may be the same call in a few instructions. */
final class Fingerprint {
  /** Standard deviations of likeness below which two are not worth comparing. */
  static final double LEAST_LIKENESS = 3;

  private static final int LONGS = 3;
  private static final int BITS = LONGS * Long.SIZE;
  private static final float LEAST_LLR = 0.5f;

  private final long[] ones = new long[LONGS];
  private final long[] known = new long[LONGS];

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

  /** How far the agreement exceeds chance, in standard deviations. */
  double likeness(Fingerprint other) {
    int shared = 0;
    int differing = 0;
    for (int i = 0; i < LONGS; i++) {
      long both = known[i] & other.known[i];
      shared += Long.bitCount(both);
      differing += Long.bitCount(both & (ones[i] ^ other.ones[i]));
    }
    return shared == 0 ? 0 : (shared - 2 * differing) / Math.sqrt(shared);
  }

  private void set(int bit, boolean one) {
    known[bit / Long.SIZE] |= 1L << bit;
    ones[bit / Long.SIZE] |= one ? 1L << bit : 0;
  }
}
