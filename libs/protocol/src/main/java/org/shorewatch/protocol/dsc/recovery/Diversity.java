package org.shorewatch.protocol.dsc.recovery;

import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.SoftWords;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * What the DX and RX words of one copy say by themselves, as a conventional receiver reads them.
 */
final class Diversity {
  private Diversity() {}

  /** The least that this copy needs to give the call and its error-check character. */
  static Recovery needed(SoftWords words, Symbols call) {
    int check = Framing.errorCheck(call.toArray());
    boolean clean = true;
    for (int index = 0; index <= call.size(); index++) {
      int symbol = index < call.size() ? call.get(index) : check;
      int dx = words.slice(Word.dx(index));
      int rx = words.slice(Word.rx(index));
      boolean elsewhere =
          index == 0
              ? isIn(words, symbol, Word.dx(-1), Word.rx(-1))
              : index == call.size() - 1
                  && isIn(words, symbol, Word.dx(index + 2), Word.dx(index + 3));
      if (agreed(dx, rx) != symbol && !elsewhere) {
        return Recovery.SOFT;
      }
      clean &= dx == rx && dx == symbol;
    }
    return clean ? Recovery.CLEAN : Recovery.DIVERSITY;
  }

  /** Each symbol from the sum of its two words, or failing that from either. */
  static Symbols likeliest(SoftWords words) {
    int count = Math.min(Layouts.MOST_SYMBOLS, Evidence.positions(words));
    return Symbols.of(IntStream.range(0, count).map(index -> likeliest(words, index)).toArray());
  }

  static float sum(SoftWords words, int index, int bit) {
    return words.llr(Word.dx(index), bit) + words.llr(Word.rx(index), bit);
  }

  private static int likeliest(SoftWords words, int index) {
    int symbol = agreed(words.slice(Word.dx(index)), words.slice(Word.rx(index)));
    if (symbol != Symbols.UNKNOWN) {
      return symbol;
    }
    int bits = 0;
    for (int bit = 0; bit < Word.BITS; bit++) {
      bits |= sum(words, index, bit) > 0 ? 1 << bit : 0;
    }
    return Word.symbol(bits);
  }

  /** EN 300 338-1 §8.1 i: in error if both words are, or if both are sound but differ. */
  private static int agreed(int dx, int rx) {
    if (dx == Symbols.UNKNOWN || rx == Symbols.UNKNOWN) {
      return Math.max(dx, rx);
    }
    return dx == rx ? dx : Symbols.UNKNOWN;
  }

  private static boolean isIn(SoftWords words, int symbol, int first, int second) {
    return words.slice(first) == symbol || words.slice(second) == symbol;
  }
}
