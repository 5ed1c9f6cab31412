package org.shorewatch.navtex.watch;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.navtex.rules.Ruling;

/**
 * How a station used one of its slots.
 *
 * @param messages the keys of those that it sent
 * @param errorRate of the worst of them, each at the site that heard it best
 * @param overrunSeconds how long it went on after the slot's end
 */
record Slot(
    Instant start,
    SlotState state,
    List<String> messages,
    @Nullable Double errorRate,
    long overrunSeconds) {
  /** For the last message to be filed, before the slot is judged. */
  static final Duration SETTLING = Duration.ofSeconds(90);

  /** What the clocks of a station and a site may differ by. */
  private static final Duration SLACK = Duration.ofSeconds(10);

  /** A message that begins within this of the last belongs to the same broadcast. */
  private static final Duration PAUSE = Duration.ofSeconds(45);

  /** A slot in which receivers were working for fewer minutes proves nothing by its silence. */
  private static final int FEWEST_WATCHED_MINUTES = 8;

  enum SlotState {
    HEARD,
    /** No site had some message whole with under 4% errors. */
    POOR,
    OVERRUN,
    MISSED,
    /** Not yet over. */
    DUE,
    /** Nothing was heard, but no receiver was listening. */
    UNWATCHED
  }

  /** One reception of a message under the station's letter. */
  record Airing(String messageKey, Instant start, Instant end, double errorRate, boolean complete) {
    boolean isGood() {
      return complete && errorRate < Ruling.SATISFACTORY_ERROR_RATE;
    }
  }

  /**
   * @param airings in the order of their starts
   * @param nextSlot the beginning of the station's next slot, from which on they belong to that
   */
  static Slot judge(
      Instant start, Instant nextSlot, List<Airing> airings, int watchedMinutes, Instant now) {
    Instant end = start.plus(Station.SLOT);
    // Running on into its own next slot is no fault.
    boolean runsOn = !nextSlot.isAfter(end);
    List<Airing> broadcast = new ArrayList<>();
    Instant lastEnd = start;
    for (Airing airing : airings) {
      boolean follows = !broadcast.isEmpty() && airing.start().isBefore(lastEnd.plus(PAUSE));
      if (airing.end().isAfter(start)
          && airing.start().isBefore(nextSlot)
          && (airing.start().isBefore(end) || follows)) {
        broadcast.add(airing);
        lastEnd = airing.end().isAfter(lastEnd) ? airing.end() : lastEnd;
      }
    }
    Map<String, Airing> best =
        broadcast.stream()
            .collect(toMap(Airing::messageKey, a -> a, Slot::better, LinkedHashMap::new));
    boolean overrun = !runsOn && lastEnd.isAfter(end.plus(SLACK));
    SlotState state;
    if (overrun) {
      state = SlotState.OVERRUN;
    } else if (now.isBefore(end.plus(SETTLING)) || now.isBefore(lastEnd.plus(SETTLING))) {
      state = SlotState.DUE;
    } else if (best.isEmpty()) {
      state = watchedMinutes >= FEWEST_WATCHED_MINUTES ? SlotState.MISSED : SlotState.UNWATCHED;
    } else {
      state = best.values().stream().allMatch(Airing::isGood) ? SlotState.HEARD : SlotState.POOR;
    }
    return new Slot(
        start,
        state,
        List.copyOf(best.keySet()),
        best.values().stream().map(Airing::errorRate).max(Double::compare).orElse(null),
        overrun ? Duration.between(end, lastEnd).toSeconds() : 0);
  }

  private static Airing better(Airing a, Airing b) {
    return (a.complete() == b.complete() ? a.errorRate() <= b.errorRate() : a.complete()) ? a : b;
  }
}
