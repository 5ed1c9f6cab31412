package org.shorewatch.edge.scan;

import java.time.Duration;
import java.util.List;
import org.shorewatch.edge.receive.Receiver;

/**
 * What a scanning receiver watches: one {@link Receiver} for each frequency.
 *
 * @param settle from the order to tune until the new frequency's audio arrives
 */
public record ScanPlan(List<Receiver> receivers, double centreHz, Duration settle) {
  public static final Duration SETTLE = Duration.ofMillis(100);

  /** Time to see a dot pattern begin. */
  static final Duration LISTEN = Duration.ofMillis(130);

  /** IEC 61097-8 §5.5: six frequencies at most, within the two seconds of a dot pattern. */
  private static final int MOST_FREQUENCIES = 6;

  /** The rest of the two seconds goes to counting the dots. */
  private static final Duration LONGEST_ROUND = Duration.ofMillis(1700);

  public ScanPlan {
    requireFeasible(receivers.size(), settle);
  }

  /** Throws IllegalArgumentException, with the cause, for a scan that would miss calls. */
  public static void requireFeasible(int frequencies, Duration settle) {
    if (frequencies < 2 || frequencies > MOST_FREQUENCIES) {
      throw new IllegalArgumentException(
          "a scan takes two to six frequencies, but this has " + frequencies);
    }
    Duration round = settle.plus(LISTEN).multipliedBy(frequencies);
    if (round.compareTo(LONGEST_ROUND) > 0) {
      throw new IllegalArgumentException(
          "a round would take "
              + round.toMillis()
              + " ms, and beyond "
              + LONGEST_ROUND.toMillis()
              + " ms calls are missed; scan fewer frequencies");
    }
  }
}
