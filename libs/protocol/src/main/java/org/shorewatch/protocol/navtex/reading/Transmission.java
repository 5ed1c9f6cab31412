package org.shorewatch.protocol.navtex.reading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shorewatch.protocol.navtex.code.Alphabet;
import org.shorewatch.protocol.navtex.reading.Tape.Stretch;

/**
 * Reads messages from one receiver's soft bits. It holds the bits of the message that is arriving
 * and reads them afresh each time, so that later signals can settle what earlier ones left open.
 */
public final class Transmission {
  /** A blank of this many bits ends a message. */
  public static final int LONGEST_GAP_BITS = 2200;

  /** Kept before what is still to be read, because a message may begin there. */
  private static final int LEAD_IN_BITS = 2000;

  /** Only endless idle signals can make a message that is not cut last this long. */
  private static final int MOST_BITS = 30 * Copy.LONGEST_TEXT;

  private static final int REPETITION_END_BITS = 6 * Alphabet.BITS;

  /** A reading costs as much as is held, so the next is due when a thirtieth more has come. */
  private static final int HELD_PER_UNREAD = 30;

  private NavigableMap<Instant, Stretch> stretches = new TreeMap<>();
  private int heldBits;
  private long unreadBits;

  /** Stretches may come in any order and more than once, so long as they {@link #continues} it. */
  public void add(Instant heardAt, double snrDb, float[] llrs) {
    if (llrs.length > 0 && !stretches.containsKey(heardAt)) {
      stretches.put(heardAt, new Stretch(heardAt, snrDb, llrs, 0));
      unreadBits += llrs.length;
    }
  }

  /** Whether a stretch heard then falls among those held, or soon enough after them. */
  public boolean continues(Instant heardAt) {
    if (stretches.isEmpty()) {
      return true;
    }
    Instant end = stretches.lastEntry().getValue().end();
    return !heardAt.isBefore(stretches.firstKey())
        && heardAt.isBefore(end.plusMillis((long) LONGEST_GAP_BITS * Tape.MILLIS_PER_BIT));
  }

  public long unreadBits() {
    return unreadBits;
  }

  /** Reading whenever this is true keeps the cost in step with the bits. */
  public boolean isWorthReading() {
    return unreadBits * HELD_PER_UNREAD > heldBits;
  }

  /** The messages that have ended since the last reading, and then the open one, if any. */
  public List<Heard> read() {
    return read(heldBits + unreadBits > MOST_BITS);
  }

  /** The remaining messages, when no more bits will come. */
  public List<Heard> finish() {
    return read(true);
  }

  private List<Heard> read(boolean last) {
    Tape tape = new Tape(stretches.values());
    int length = tape.bits().length;
    Printout printout = new Printout(tape.bits());
    List<Heard> heard = new ArrayList<>();
    int settled = 0;
    int needed = last ? length : length - LEAD_IN_BITS;
    for (Messages.Found found : Messages.in(printout.text())) {
      int start = printout.firstBit(found.start());
      int end = printout.firstBit(found.end() - 1);
      int mark = printout.firstBit(found.resume() - 1);
      // Until its repetition is in, the closing mark may yet read differently.
      boolean open = !last && (found.open() || mark + REPETITION_END_BITS > length);
      heard.add(
          new Heard(
              found.copy(), tape.timeOf(start), tape.timeOf(end), tape.snrDb(start, end), open));
      if (open) {
        needed = Math.min(needed, start - LEAD_IN_BITS);
        break;
      }
      settled = mark + Alphabet.BITS;
    }
    int keptFrom = Math.min(length, Math.max(settled, needed));
    stretches = tape.from(keptFrom);
    heldBits = length - keptFrom;
    unreadBits = 0;
    return heard;
  }
}
