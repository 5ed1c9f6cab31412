package org.shorewatch.protocol.dsc.recovery;

import java.util.Comparator;
import java.util.List;
import org.shorewatch.protocol.dsc.frame.Word;

/** What their times and sites alone say of two copies, closest first. */
enum Kinship {
  /** One site, a whole number of alerts apart: one transmitter's attempt, almost surely. */
  REPEAT(-2),
  /** At once, give or take the sites' clocks. Two ships may still have called together. */
  SIMULTANEOUS(5),
  /** Nothing; about three symbols beyond what calls of a kind share must agree. */
  NONE(12);

  private static final double CLOCK_TOLERANCE_SECONDS = 3;
  private static final int REPEATS = 5;
  private static final int[] DOTS = {20, 200};
  private static final double REPEAT_TOLERANCE_BITS = 4;

  /** The nats of shared content that it takes to make them one call. */
  final double supportNeeded;

  Kinship(double supportNeeded) {
    this.supportNeeded = supportNeeded;
  }

  static Kinship closest(Sighting one, List<Sighting> others) {
    return others.stream()
        .filter(other -> !other.equals(one))
        .map(other -> of(one, other))
        .min(Comparator.naturalOrder())
        .orElse(NONE);
  }

  private static Kinship of(Sighting a, Sighting b) {
    double seconds = Math.abs(a.secondsAfter(b.heardAt()));
    if (!a.site().equals(b.site())) {
      return seconds <= CLOCK_TOLERANCE_SECONDS ? SIMULTANEOUS : NONE;
    }
    double bits = seconds * a.channel().frequency().mode().baud();
    for (int dots : DOTS) {
      int period = dots + Word.count(Layouts.ALERT_SYMBOLS) * Word.BITS;
      long count = Math.round(bits / period);
      if (count > 0
          && count < REPEATS
          && Math.abs(bits - (double) (count * period)) < REPEAT_TOLERANCE_BITS) {
        return REPEAT;
      }
    }
    return a.isSameCopy(b) ? SIMULTANEOUS : NONE;
  }
}
