package org.shorewatch.edge.bits;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;

/** Finds calls by their phasing, and gives each out at its end and again at its expansion's. */
final class DscFramer implements Framer {
  /** Longer than any call with its expansion. */
  private static final int LONGEST_BITS = 1600;

  /**
   * Of the 140 known bits. Noise matches this well once in 10^11 tries, and the phasing itself, two
   * words out of step, never does.
   */
  private static final int MOST_WRONG = 30;

  /** Counted back from the end of a call, the words that hold its end of sequence. */
  private static final int[] END_WORDS = {8, 4, 3, 2};

  private static final int SHORTEST_WORDS = 40;

  private final Sink out;
  private final float[] recent = new float[Phasing.BITS];
  private final float[] call = new float[LONGEST_BITS];
  private long position;
  private int length;
  private int wrongAtStart;
  private boolean givenOut;

  DscFramer(Sink out) {
    this.out = out;
  }

  @Override
  public void accept(float llr) {
    System.arraycopy(recent, 1, recent, 0, recent.length - 1);
    recent[recent.length - 1] = llr;
    int wrong =
        (int)
            IntStream.range(0, recent.length)
                .filter(i -> Phasing.sign(i) != 0 && Phasing.sign(i) * recent[i] <= 0)
                .count();
    // The phasing repeats itself every two words, so the best of the nearby matches is taken.
    boolean nearby = length > 0 && length < 2 * Phasing.BITS;
    if (wrong <= MOST_WRONG && (!nearby || wrong < wrongAtStart)) {
      if (!nearby) {
        flush();
      }
      position++;
      System.arraycopy(recent, 0, call, 0, recent.length);
      length = recent.length;
      wrongAtStart = wrong;
      return;
    }
    position++;
    if (length > 0) {
      call[length++] = llr;
      if (hasEnded()) {
        giveOut();
      }
      if (length == LONGEST_BITS) {
        flush();
      }
    }
  }

  /** A call whose end was not recognised is the decoder's to make the best of. */
  @Override
  public void flush() {
    if (length > 0 && !givenOut) {
      giveOut();
    }
    length = 0;
    givenOut = false;
  }

  @Override
  public boolean signalPresent() {
    return length > 0 && !givenOut;
  }

  private boolean hasEnded() {
    return length % (2 * Word.BITS) == 0
        && length >= SHORTEST_WORDS * Word.BITS
        && IntStream.of(117, 122, 127)
            .anyMatch(
                end ->
                    IntStream.of(END_WORDS)
                            .filter(back -> Word.slice(call, length - back * Word.BITS) == end)
                            .count()
                        >= 3);
  }

  private void giveOut() {
    givenOut = true;
    out.accept(Arrays.copyOf(call, length), position - length);
  }
}
