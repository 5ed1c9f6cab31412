package org.shorewatch.protocol.dsc.frame;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** Lays a call out in time: dots, phasing, DX and RX copies, and the error-check character. */
public final class Framing {
  private static final int DX_PHASING = 125;
  private static final int NO_INFORMATION = 126;

  private Framing() {}

  /**
   * The bits of a call in sending order; true is 1, the lower tone.
   *
   * @param call from the format specifier (once) to the end of sequence (once)
   * @param expansion M.821 specifiers and data, without end of sequence, or {@link Symbols#NONE}
   */
  public static boolean[] bits(Symbols call, Symbols expansion, int dots) {
    int[] words = words(call, expansion);
    boolean[] bits = new boolean[dots + words.length * Word.BITS];
    for (int i = 0; i < dots; i++) {
      bits[i] = i % 2 == 1;
    }
    for (int i = 0; i < words.length * Word.BITS; i++) {
      bits[dots + i] = (Word.of(words[i / Word.BITS]) >> i % Word.BITS & 1) == 1;
    }
    return bits;
  }

  /** The symbol of each word in sending order, from the first phasing word. */
  public static int[] words(Symbols call, Symbols expansion) {
    if (call.size() < 2 || !call.isComplete() || !expansion.isComplete()) {
      throw new IllegalArgumentException(
          "A call to send needs a format, an end of sequence and no unknown symbol, but this is '"
              + call
              + "' with expansion '"
              + expansion
              + "'");
    }
    int end = call.get(call.size() - 1);
    int[] body = join(new int[] {call.get(0)}, checked(call.toArray()));
    int[] dxPhasing = IntStream.range(0, 6).map(i -> DX_PHASING).toArray();
    int[] rxPhasing = IntStream.range(0, 8).map(i -> 111 - i).toArray();
    int[] words = interleave(join(dxPhasing, body), join(rxPhasing, body), end);
    if (expansion.isEmpty()) {
      return words;
    }
    int[] extra = checked(join(expansion.toArray(), new int[] {end}));
    return join(
        words, interleave(extra, join(new int[] {NO_INFORMATION, NO_INFORMATION}, extra), end));
  }

  /** The exclusive or of the symbols. */
  public static int errorCheck(int... symbols) {
    return Arrays.stream(symbols).reduce(0, (a, b) -> a ^ b);
  }

  private static int[] checked(int[] symbols) {
    return join(symbols, new int[] {errorCheck(symbols)});
  }

  /** DX ends two words before RX, and fills the gap with the end of sequence. */
  private static int[] interleave(int[] dx, int[] rx, int end) {
    return IntStream.range(0, 2 * rx.length)
        .map(i -> i % 2 == 1 ? rx[i / 2] : i / 2 < dx.length ? dx[i / 2] : end)
        .toArray();
  }

  private static int[] join(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
