package org.shorewatch.messaging.kafka;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** How much a reader has read, and how far behind it is. */
public final class Progress {
  private static final long IDLE_MS = 5000;

  private final AtomicLong records = new AtomicLong();
  private volatile long takenAtMs;
  private volatile long waitedMs;

  void took(int count, long oldestWrittenAtMs) {
    records.addAndGet(count);
    takenAtMs = System.currentTimeMillis();
    waitedMs = Math.max(0, takenAtMs - oldestWrittenAtMs);
  }

  public long records() {
    return records.get();
  }

  /** How long the records last taken had waited in Kafka; zero when none has come for a while. */
  public Duration lag() {
    return Duration.ofMillis(System.currentTimeMillis() - takenAtMs > IDLE_MS ? 0 : waitedMs);
  }
}
