package org.shorewatch.dashboard.limit;

import java.time.Duration;
import java.time.Instant;

/** A token bucket: {@code burst} at once, and then one for each {@code interval}. */
public final class Allowance {
  private final Duration interval;
  private final Duration credit;
  private Instant lastUsed = Instant.EPOCH;
  private Duration spent = Duration.ZERO;

  public Allowance(int burst, Duration interval) {
    this.interval = interval;
    this.credit = interval.multipliedBy(burst);
  }

  /** Zero if one was taken, or else how long it is until one can be. */
  public synchronized Duration take(Instant now) {
    // A clock that is set back must not add to the debt.
    if (now.isAfter(lastUsed)) {
      repay(Duration.between(lastUsed, now));
    }
    lastUsed = now;
    Duration wait = spent.plus(interval).minus(credit);
    if (wait.compareTo(Duration.ZERO) > 0) {
      return wait;
    }
    spent = spent.plus(interval);
    return Duration.ZERO;
  }

  synchronized void giveBack() {
    repay(interval);
  }

  private void repay(Duration time) {
    spent = time.compareTo(spent) >= 0 ? Duration.ZERO : spent.minus(time);
  }
}
