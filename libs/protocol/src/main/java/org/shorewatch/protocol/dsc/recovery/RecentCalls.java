package org.shorewatch.protocol.dsc.recovery;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shorewatch.protocol.dsc.Symbols;

/** The calls that a copy may still join, and the ways to find the right one. */
final class RecentCalls {
  private static final int SETTLED_CAPACITY = 16_384;
  private static final int DOUBTFUL_CAPACITY = 2048;
  private static final int MOST_CANDIDATES = 6;

  private record Content(Channel channel, Symbols symbols) {
    Content(TrackedCall call) {
      this(call.first.channel(), call.symbols());
    }
  }

  private final Shelf<TrackedCall> settled = new Shelf<>(SETTLED_CAPACITY);
  private final Shelf<TrackedCall> doubtful = new Shelf<>(DOUBTFUL_CAPACITY);
  private final Map<Content, Set<TrackedCall>> byContent = new HashMap<>();

  /** Puts a call where it belongs now. */
  void file(TrackedCall call) {
    String site = call.first.site();
    if (!call.isSettled()) {
      doubtful.add(site, call);
      return;
    }
    doubtful.remove(site, call);
    byContent.computeIfAbsent(new Content(call), key -> new LinkedHashSet<>(2)).add(call);
    settled.add(site, call).ifPresent(this::forget);
  }

  /** The settled call with exactly these symbols. */
  Optional<TrackedCall> identical(Symbols symbols, Sighting sighting) {
    return byContent.getOrDefault(new Content(sighting.channel(), symbols), Set.of()).stream()
        .filter(call -> call.admits(sighting))
        .findFirst();
  }

  /** The unsettled call that these verified symbols complete. */
  Optional<TrackedCall> completedBy(Symbols symbols, Sighting sighting) {
    return like(doubtful, Fingerprint.of(symbols), sighting).stream()
        .filter(
            call ->
                call.isOk() || call.copies().isEmpty()
                    ? Agreement.holds(call.symbols(), symbols)
                    : Match.of(Evidence.of(call.copies()), symbols).isLikely())
        .findFirst();
  }

  /** The settled call of which a pile is most likely a copy. */
  Optional<TrackedCall> explaining(Pile pile) {
    Copy copy = pile.copies().get(0);
    Map<TrackedCall, Match> matches = new LinkedHashMap<>();
    for (TrackedCall call : like(settled, copy.fingerprint, copy.sighting)) {
      matches.put(call, Match.of(pile.evidence(), call.symbols()));
    }
    return matches.entrySet().stream()
        .filter(entry -> entry.getValue().isLikely())
        .min(Comparator.comparingDouble(entry -> entry.getValue().twins()))
        .map(Map.Entry::getKey);
  }

  /** An unsettled call whose known symbols agree with these. */
  Optional<TrackedCall> doubtfulAgreeing(Symbols symbols, Sighting sighting) {
    return agreeing(doubtful, symbols, sighting);
  }

  Optional<TrackedCall> settledAgreeing(Symbols symbols, Sighting sighting) {
    return agreeing(settled, symbols, sighting);
  }

  private static Optional<TrackedCall> agreeing(
      Shelf<TrackedCall> shelf, Symbols symbols, Sighting sighting) {
    return like(shelf, Fingerprint.of(symbols), sighting).stream()
        .filter(call -> Agreement.holds(call.symbols(), symbols))
        .findFirst();
  }

  private static List<TrackedCall> like(
      Shelf<TrackedCall> shelf, Fingerprint print, Sighting sighting) {
    return shelf.best(
        call ->
            call.admits(sighting)
                ? print.likeness(call.fingerprint()) - Fingerprint.LEAST_LIKENESS
                : 0,
        MOST_CANDIDATES / 2,
        MOST_CANDIDATES);
  }

  private void forget(TrackedCall call) {
    byContent.computeIfPresent(
        new Content(call),
        (content, calls) -> calls.remove(call) && calls.isEmpty() ? null : calls);
  }
}
