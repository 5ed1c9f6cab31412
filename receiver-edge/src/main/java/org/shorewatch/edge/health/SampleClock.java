package org.shorewatch.edge.health;

import java.time.Clock;
import java.time.Instant;
import java.util.function.LongSupplier;

/**
 * Relates a stream's samples to the time of day, and notices samples that went missing.
 *
 * <p>Each block suggests when the stream began: now, less all samples so far. Buffering only ever
 * makes that too late, so the earliest recent suggestion is the best. It creeps with the
 * converter's crystal, and jumps when samples are lost.
 */
public final class SampleClock {
  private static final double WINDOW_SECONDS = 5;

  /** A crystal moves under a millisecond in a window, and a busy machine some tens. */
  private static final double SMALLEST_GAP_SECONDS = 0.1;

  private final int rateHz;
  private final Clock clock;
  private final LongSupplier nanoTime;
  private long samples;
  private double windowEnds = Double.NEGATIVE_INFINITY;
  private double began = Double.POSITIVE_INFINITY;
  private double beganBefore = Double.POSITIVE_INFINITY;

  /** Elapsed time comes from {@code nanoTime}, so that setting the clock is not taken for a gap. */
  public SampleClock(int rateHz, Clock clock, LongSupplier nanoTime) {
    this.rateHz = rateHz;
    this.clock = clock;
    this.nanoTime = nanoTime;
  }

  /** Takes note of a block that has just arrived; returns the samples newly found missing. */
  public long arrived(int count) {
    samples += count;
    double now = nanoTime.getAsLong() / 1e9;
    double gap = 0;
    if (now > windowEnds) {
      gap = began - beganBefore;
      beganBefore = began;
      began = Double.POSITIVE_INFINITY;
      windowEnds = now + WINDOW_SECONDS;
    }
    began = Math.min(began, now - (double) samples / rateHz);
    return gap >= SMALLEST_GAP_SECONDS ? Math.round(gap * rateHz) : 0;
  }

  /** Until so many further samples are due; negative if they must be waiting already. */
  public long nanosUntil(int further) {
    double due = Math.min(began, beganBefore) + (double) (samples + further) / rateHz;
    return Math.round(due * 1e9) - nanoTime.getAsLong();
  }

  /** The time of a moment in the stream that has already arrived. */
  public Instant at(double streamSeconds) {
    double ago = nanoTime.getAsLong() / 1e9 - Math.min(began, beganBefore) - streamSeconds;
    return clock.instant().minusNanos(Math.round(Math.max(0, ago) * 1e9));
  }
}
