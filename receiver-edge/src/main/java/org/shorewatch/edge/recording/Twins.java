package org.shorewatch.edge.recording;

import java.util.ArrayDeque;
import java.util.Deque;
import org.shorewatch.modem.dsc.SoftBurst;

/**
 * Spots a burst that another stereo side has already given. Passing both would count the same noise
 * as two witnesses, and make a doubtful reading look certain.
 */
final class Twins {
  private static final int REMEMBERED = 32;

  /** Two different symbols differ in two bits or more, and each is sent twice. */
  private static final double MOST_CONTRADICTION = 12;

  private static final int MOST_BITS_APART = 10;
  private static final double MOST_DB_WORSE = 1;

  /** IEC 61097-3 §5.4.2: at this ratio a copy needs no help from another. */
  private static final double AMPLE_SNR_DB = 10;

  private record Passed(SoftBurst burst, int side) {}

  private final Deque<Passed> recent = new ArrayDeque<>();
  private final int baud;

  Twins(int baud) {
    this.baud = baud;
  }

  boolean isNew(SoftBurst burst, int side) {
    if (recent.stream().anyMatch(old -> old.side() != side && covers(old.burst(), burst))) {
      return false;
    }
    if (recent.size() == REMEMBERED) {
      recent.removeFirst();
    }
    recent.addLast(new Passed(burst, side));
    return true;
  }

  private boolean covers(SoftBurst old, SoftBurst burst) {
    return Math.abs(old.startSeconds() - burst.startSeconds()) * baud <= MOST_BITS_APART
        && old.llrs().length + MOST_BITS_APART >= burst.llrs().length
        && old.snrDb() >= Math.min(AMPLE_SNR_DB, burst.snrDb() - MOST_DB_WORSE)
        && contradiction(old.llrs(), burst.llrs()) < MOST_CONTRADICTION;
  }

  /** The log-likelihood that is lost by taking both for the same bits. */
  private static double contradiction(float[] first, float[] second) {
    double sum = 0;
    for (int i = 0; i < Math.min(first.length, second.length); i++) {
      if (first[i] * second[i] < 0) {
        sum += Math.min(Math.abs(first[i]), Math.abs(second[i]));
      }
    }
    return sum;
  }
}
