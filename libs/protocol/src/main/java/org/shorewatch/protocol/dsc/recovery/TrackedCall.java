package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.identity.ContentId;

/** A call while copies of it may still arrive. It only ever improves. */
final class TrackedCall {
  static final double WINDOW_SECONDS = 120;

  /** Attempts repeat after 3.5 minutes at the soonest, and each is a call of its own. */
  private static final double LONGEST_SPAN_SECONDS = 180;

  private static final int MOST_RECEPTIONS = 2048;
  private static final int MOST_RECEPTIONS_PER_SITE = 100;

  /** The copy that raised the call. */
  final Sighting first;

  private final List<Sighting> sightings = new ArrayList<>();
  private final Expansion expansion = new Expansion();

  /** The soft bits behind a call that is not yet settled. */
  private List<Copy> copies = List.of();

  private Symbols symbols = Symbols.NONE;
  private Fingerprint fingerprint = Fingerprint.of(Symbols.NONE);
  private boolean ok;
  private double confidence;
  private Recovery recovery = Recovery.REPORTED;
  private @Nullable RecoveredCall published;

  TrackedCall(Sighting first) {
    this.first = first;
    sightings.add(first);
  }

  Symbols symbols() {
    return symbols;
  }

  Fingerprint fingerprint() {
    return fingerprint;
  }

  List<Copy> copies() {
    return copies;
  }

  boolean isOk() {
    return ok;
  }

  /** Whether every symbol is known and verified, so that none can change any more. */
  boolean isSettled() {
    return ok && symbols.isComplete();
  }

  boolean admits(Sighting sighting) {
    double afterFirst = sighting.secondsAfter(sightings.get(0).heardAt());
    double afterLast = sighting.secondsAfter(sightings.get(sightings.size() - 1).heardAt());
    return afterLast <= WINDOW_SECONDS
        && afterFirst >= -WINDOW_SECONDS
        && afterFirst <= LONGEST_SPAN_SECONDS
        && afterLast >= -LONGEST_SPAN_SECONDS
        && sighting.channel().equals(first.channel());
  }

  /** Takes in a reading, as far as it is better than what is known. */
  void learn(
      Symbols reading,
      boolean verified,
      double readingConfidence,
      Recovery how,
      List<Copy> behind) {
    if (verified == ok) {
      confidence = Math.max(confidence, readingConfidence);
      recovery = ok ? Collections.min(List.of(recovery, how)) : how;
    } else if (verified) {
      confidence = readingConfidence;
      recovery = how;
    }
    symbols = ok ? Agreement.merge(reading, symbols) : Agreement.merge(symbols, reading);
    ok |= verified;
    fingerprint = Fingerprint.of(symbols);
    copies = isSettled() ? List.of() : behind.isEmpty() ? copies : behind;
  }

  void add(Copy copy) {
    add(copy.sighting, Symbols.NONE);
    expansion.read(copy, symbols.size());
  }

  void add(Sighting sighting, Symbols reportedExpansion) {
    expansion.learn(reportedExpansion, sighting.heardAt());
    long fromSite =
        sightings.stream().filter(other -> other.site().equals(sighting.site())).count();
    if (fromSite < MOST_RECEPTIONS_PER_SITE
        && sightings.size() < MOST_RECEPTIONS
        && sightings.stream().noneMatch(sighting::isSameCopy)) {
      sightings.add(sighting);
      sightings.sort(Comparator.comparing(Sighting::heardAt));
    }
  }

  /** Gives up a copy that proved to be another call's. */
  void drop(Copy copy) {
    if (sightings.size() > 1) {
      sightings.remove(copy.sighting);
    }
  }

  /** The next revision, if anything has changed since the last. */
  Optional<RecoveredCall> publish() {
    List<Reception> receptions =
        sightings.stream().map(sighting -> sighting.receptionOf(symbols)).toList();
    RecoveredCall last = published;
    if (last != null
        && last.ok() == ok
        && last.symbols().equals(symbols)
        && last.expansion().equals(expansion.symbols())
        && last.receptions().equals(receptions)) {
      return Optional.empty();
    }
    published =
        new RecoveredCall(
            last == null ? ContentId.of("call", first.id()) : last.id(),
            last == null ? 1 : last.revision() + 1,
            symbols,
            expansion.symbols(),
            ok,
            confidence,
            recovery,
            first.channel().frequency(),
            first.channel().origin(),
            receptions);
    return Optional.of(published);
  }
}
