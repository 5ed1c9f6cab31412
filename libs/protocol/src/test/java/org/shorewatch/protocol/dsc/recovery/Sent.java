package org.shorewatch.protocol.dsc.recovery;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * The soft bits of one transmission, and ways to spoil them. Word 0 is the first of the phasing.
 */
final class Sent {
  static final Symbols ALERT =
      Symbols.of(112, 25, 58, 5, 99, 70, 107, 4, 52, 60, 13, 7, 12, 52, 109, 127);
  static final Symbols ROUTINE =
      Symbols.of(
          120, 0, 23, 71, 0, 4, 100, 23, 82, 30, 0, 0, 109, 126, 8, 41, 45, 126, 126, 126, 117);
  static final Symbols RELAY =
      Symbols.of(
          116, 112, 0, 23, 20, 1, 10, 112, 23, 20, 10, 55, 70, 107, 15, 2, 70, 3, 31, 8, 29, 100,
          127);
  static final Symbols POSITION = Symbols.of(100, 64, 90, 53, 80);

  private static final float CLEAR = 8;

  private float[] llrs;

  private Sent(boolean[] bits) {
    llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = bits[i] ? CLEAR : -CLEAR;
    }
  }

  static Sent of(Symbols call) {
    return of(call, Symbols.NONE, 0);
  }

  static Sent of(Symbols call, Symbols expansion, int dots) {
    return new Sent(Framing.bits(call, expansion, dots));
  }

  static Symbols with(Symbols call, int index, int symbol) {
    int[] symbols = call.toArray();
    symbols[index] = symbol;
    return Symbols.of(symbols);
  }

  float[] llrs() {
    return llrs;
  }

  /** Puts another sound word in a word's place. */
  Sent replace(int word, int symbol) {
    return put(word, Word.of(symbol));
  }

  /** Turns words into confident nonsense whose zero count fails. */
  Sent garble(int... words) {
    for (int word : words) {
      SplittableRandom random = new SplittableRandom(word + 31L * Arrays.hashCode(llrs));
      put(
          word,
          random
              .ints(0, 1 << Word.BITS)
              .filter(bits -> Word.symbol(bits) < 0)
              .findFirst()
              .orElseThrow());
    }
    return this;
  }

  /** Garbles both the DX and the RX word of each symbol. */
  Sent lose(int... indexes) {
    Arrays.stream(indexes).forEach(index -> garble(Word.dx(index), Word.rx(index)));
    return this;
  }

  /** Leaves nothing heard of each symbol. */
  Sent fade(int... indexes) {
    for (int index : indexes) {
      for (int word : new int[] {Word.dx(index), Word.rx(index)}) {
        Arrays.fill(llrs, word * Word.BITS, (word + 1) * Word.BITS, 0);
      }
    }
    return this;
  }

  Sent cutAfter(int words) {
    llrs = Arrays.copyOf(llrs, words * Word.BITS);
    return this;
  }

  Sent then(Sent next) {
    int length = llrs.length;
    llrs = Arrays.copyOf(llrs, length + next.llrs.length);
    System.arraycopy(next.llrs, 0, llrs, length, next.llrs.length);
    return this;
  }

  /** True likelihoods in Gaussian noise. At a mean of 1.5 a call is seldom read alone. */
  Sent weak(double mean, Random random) {
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = (float) random.nextGaussian(Math.signum(llrs[i]) * mean, Math.sqrt(2 * mean));
    }
    return this;
  }

  private Sent put(int word, int bits) {
    for (int bit = 0; bit < Word.BITS; bit++) {
      llrs[word * Word.BITS + bit] = (bits >> bit & 1) == 1 ? CLEAR : -CLEAR;
    }
    return this;
  }
}
