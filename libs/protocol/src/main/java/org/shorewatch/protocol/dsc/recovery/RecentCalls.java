package org.shorewatch.protocol.dsc.recovery;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.shorewatch.protocol.dsc.Symbols;

/** The calls that a copy may still join, and the ways to find the right one. */
final class RecentCalls {
  private static final int SETTLED_CAPACITY = 16_384;
  private static final int DOUBTFUL_CAPACITY = 2048;
  private static final int MOST_CANDIDATES = 8;

  /** Far longer than a call's span, so a copy's call is in its own period or the next to it. */
  private static final int PERIOD_SECONDS = 600;

  /** With the period, so that one call sent for days on end makes no long list. */
  private record Content(Channel channel, Symbols symbols, long period) {
    Content(TrackedCall call) {
      this(call.first.channel(), call.symbols(), periodOf(call.first));
    }
  }

  private final Catalogue<TrackedCall> settled =
      new Catalogue<>(SETTLED_CAPACITY, Sightings.LONGEST_SPAN_SECONDS);
  private final Catalogue<TrackedCall> doubtful =
      new Catalogue<>(DOUBTFUL_CAPACITY, Sightings.LONGEST_SPAN_SECONDS);
  private final Map<Content, Set<TrackedCall>> byContent = new HashMap<>();

  /** Puts a call where it belongs now. */
  void file(TrackedCall call) {
    if (call.isSettled()) {
      doubtful.remove(call);
      byContent.computeIfAbsent(new Content(call), key -> new LinkedHashSet<>(2)).add(call);
      settled.put(call, call.first, Fingerprint.of(call.symbols())).ifPresent(this::forget);
    } else {
      // The soft bits of a badly damaged call say more than its few known symbols.
      doubtful.put(
          call,
          call.first,
          call.copies().isEmpty()
              ? Fingerprint.of(call.symbols())
              : call.copies().get(0).fingerprint);
    }
  }

  boolean hasForgotten(TrackedCall call) {
    return call.isSettled() && !settled.contains(call);
  }

  /** The call that has these verified symbols already, or else one that they complete. */
  Optional<TrackedCall> having(Symbols symbols, Sighting sighting) {
    return LongStream.rangeClosed(periodOf(sighting) - 1, periodOf(sighting) + 1)
        .mapToObj(period -> new Content(sighting.channel(), symbols, period))
        .flatMap(content -> byContent.getOrDefault(content, Set.of()).stream())
        .filter(call -> call.admits(sighting))
        .findFirst()
        .or(
            () ->
                first(
                    doubtful,
                    Fingerprint.of(symbols),
                    sighting,
                    call -> call.isCompletedBy(symbols, call.kinship(sighting))));
  }

  /** The settled call of which a pile is most likely a copy. */
  Optional<TrackedCall> explaining(Pile pile) {
    Optional<TrackedCall> best = Optional.empty();
    double strongest = Double.NEGATIVE_INFINITY;
    for (TrackedCall call : like(settled, pile.copies().get(0).fingerprint, pile.newest())) {
      Match match = Match.of(pile.evidence(), call.symbols());
      Kinship kinship = call.kinship(pile.newest());
      if (match.claim(kinship) > strongest && match.isLikely(kinship)) {
        best = Optional.of(call);
        strongest = match.claim(kinship);
      }
    }
    return best;
  }

  /** An unsettled call whose known symbols agree with these. */
  Optional<TrackedCall> doubtfulAgreeing(Symbols symbols, Sighting sighting) {
    return agreeing(doubtful, symbols, sighting);
  }

  Optional<TrackedCall> settledAgreeing(Symbols symbols, Sighting sighting) {
    return agreeing(settled, symbols, sighting);
  }

  private static Optional<TrackedCall> agreeing(
      Catalogue<TrackedCall> calls, Symbols symbols, Sighting sighting) {
    return first(
        calls,
        Fingerprint.of(symbols),
        sighting,
        call -> Agreement.holds(call.symbols(), symbols, call.kinship(sighting)));
  }

  private static Optional<TrackedCall> first(
      Catalogue<TrackedCall> calls,
      Fingerprint print,
      Sighting sighting,
      Predicate<TrackedCall> fits) {
    return like(calls, print, sighting).stream().filter(fits).findFirst();
  }

  private static List<TrackedCall> like(
      Catalogue<TrackedCall> calls, Fingerprint print, Sighting sighting) {
    return calls.like(print, sighting, call -> call.admits(sighting), MOST_CANDIDATES);
  }

  private static long periodOf(Sighting sighting) {
    return Math.floorDiv(sighting.heardAt().getEpochSecond(), PERIOD_SECONDS);
  }

  private void forget(TrackedCall call) {
    byContent.computeIfPresent(
        new Content(call),
        (content, calls) -> calls.remove(call) && calls.isEmpty() ? null : calls);
  }
}
