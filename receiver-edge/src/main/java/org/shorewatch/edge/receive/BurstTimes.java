package org.shorewatch.edge.receive;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleFunction;

/**
 * Dates bursts. A call with an expansion comes twice with one start, and the decoder knows the two
 * for one copy only if they carry the very same time.
 */
public final class BurstTimes {
  private static final int REMEMBERED = 16;

  private record Dated(double startSeconds, Instant heardAt) {}

  private final Deque<Dated> recent = new ArrayDeque<>();
  private final DoubleFunction<Instant> clock;

  /** {@code clock} turns seconds into the stream into a time. */
  public BurstTimes(DoubleFunction<Instant> clock) {
    this.clock = clock;
  }

  public Instant heardAt(double startSeconds) {
    for (Dated dated : recent) {
      if (dated.startSeconds() == startSeconds) {
        return dated.heardAt();
      }
    }
    // PostgreSQL keeps microseconds.
    Instant heardAt = clock.apply(startSeconds).truncatedTo(ChronoUnit.MICROS);
    if (recent.size() == REMEMBERED) {
      recent.removeLast();
    }
    recent.addFirst(new Dated(startSeconds, heardAt));
    return heardAt;
  }
}
