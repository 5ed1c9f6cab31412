package org.shorewatch.edge.bits;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cuts NAVTEX bits into stretches, and keeps the noise between transmissions off the link. */
final class NavtexFramer implements Framer {
  private static final int WORD_BITS = 7;
  private static final int STRETCH_BITS = 40 * WORD_BITS;

  /** A word has exactly three ones, which noise gives 27 times in 100. */
  private static final double LEAST_VALID = 0.6;

  /** Stretches sent on after the last good one, which carries a message through a fade. */
  private static final int HANG = 4;

  private final Sink out;
  private final float[] stretch = new float[STRETCH_BITS];
  private long position;
  private int length;
  private int hang;

  NavtexFramer(Sink out) {
    this.out = out;
  }

  @Override
  public void accept(float llr) {
    position++;
    stretch[length++] = llr;
    if (length == STRETCH_BITS) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (length == 0) {
      return;
    }
    boolean good =
        IntStream.range(0, WORD_BITS)
            .anyMatch(first -> validWords(first) * WORD_BITS >= LEAST_VALID * STRETCH_BITS);
    if (good || hang > 0) {
      out.accept(Arrays.copyOf(stretch, length), position - length);
    }
    hang = good ? HANG : Math.max(0, hang - 1);
    length = 0;
  }

  @Override
  public boolean signalPresent() {
    return hang == HANG;
  }

  private long validWords(int first) {
    return IntStream.iterate(first, at -> at + WORD_BITS <= length, at -> at + WORD_BITS)
        .filter(at -> IntStream.range(at, at + WORD_BITS).filter(i -> stretch[i] > 0).count() == 3)
        .count();
  }
}
