package org.shorewatch.protocol.dsc.recovery;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * Turns bursts into calls, one call for all its copies. Each burst is read alone first, so the
 * first good copy raises its call at once; one that is too weak is added to its like.
 * Deterministic, bounded in memory, and not thread-safe.
 */
public final class CallCombiner {
  private static final int REMEMBERED_IDS = 131_072;

  private final Shelf<String> seen = new Shelf<>(REMEMBERED_IDS);
  private final WeakCopies weak = new WeakCopies();
  private final RecentCalls calls = new RecentCalls();
  private final Set<TrackedCall> touched = new LinkedHashSet<>();

  /** Returns each call that is new or changed. */
  public List<RecoveredCall> accept(Burst burst) {
    if (isRedelivered(burst.site(), burst.id())) {
      return List.of();
    }
    Copy copy = new Copy(burst);
    Pile pile = Pile.of(copy);
    if (!pile.isOk()) {
      pile = weak.pileOn(pile);
      weak.add(copy);
    }
    if (pile.isOk()) {
      settle(pile);
    } else {
      doubt(pile);
    }
    return changes();
  }

  /** Returns each call that is new or changed. */
  public List<RecoveredCall> accept(ReportedCall report) {
    if (isRedelivered(report.site(), report.id())) {
      return List.of();
    }
    Symbols symbols = report.symbols();
    Sighting sighting =
        new Sighting(
            report.id(),
            report.site(),
            new Channel(report.frequency(), report.origin()),
            report.heardAt(),
            Double.NaN,
            Double.NaN,
            symbols);
    Optional<TrackedCall> known =
        report.verified() && symbols.isComplete()
            ? calls.identical(symbols, sighting).or(() -> calls.completedBy(symbols, sighting))
            : calls
                .settledAgreeing(symbols, sighting)
                .or(() -> calls.doubtfulAgreeing(symbols, sighting));
    TrackedCall call = known.orElseGet(() -> new TrackedCall(sighting));
    call.add(sighting, report.expansion());
    learn(
        call,
        sighting,
        () ->
            call.learn(
                symbols,
                report.verified(),
                report.verified() ? 1 : 0,
                Recovery.REPORTED,
                List.of()));
    return changes();
  }

  private void settle(Pile pile) {
    Symbols symbols = pile.reading().likeliest();
    Sighting newest = pile.copies().get(0).sighting;
    TrackedCall call =
        calls
            .identical(symbols, newest)
            .or(() -> calls.completedBy(symbols, newest))
            .orElseGet(() -> new TrackedCall(newest));
    learn(
        call,
        newest,
        () -> call.learn(symbols, true, pile.reading().confidence(), pile.recovery(), List.of()));
    pile.copies().forEach(copy -> give(copy, call));
  }

  /** A pile that does not verify is a poor copy of a known call, a damaged call, or nothing yet. */
  private void doubt(Pile pile) {
    Reading reading = pile.reading();
    Sighting newest = pile.copies().get(0).sighting;
    Optional<TrackedCall> known = calls.explaining(pile);
    if (known.isPresent()) {
      pile.copies().forEach(copy -> give(copy, known.get()));
    } else if (reading.isWorthShowing()) {
      TrackedCall call =
          pile.copies().stream()
              .flatMap(copy -> Optional.ofNullable(copy.owner).stream())
              .filter(owner -> !owner.isSettled() && owner.admits(newest))
              .findFirst()
              .or(() -> calls.doubtfulAgreeing(reading.known(), newest))
              .orElseGet(() -> new TrackedCall(newest));
      learn(
          call,
          newest,
          () ->
              call.learn(
                  reading.known(), false, reading.confidence(), pile.recovery(), pile.copies()));
      pile.copies().forEach(copy -> give(copy, call));
    }
  }

  /** Once a call settles, the weak copies that came before it are sorted out against it. */
  private void learn(TrackedCall call, Sighting newest, Runnable lesson) {
    boolean wasSettled = call.isSettled();
    lesson.run();
    calls.file(call);
    touched.add(call);
    if (wasSettled || !call.isSettled()) {
      return;
    }
    for (Copy copy : weak.like(call.fingerprint(), newest)) {
      if (copy.owner == null || copy.owner == call) {
        Match match = Match.of(copy.evidence(), call.symbols());
        if (match.isLikely()) {
          give(copy, call);
        } else if (match.isContradicted()) {
          call.drop(copy);
          copy.owner = null;
        }
      }
    }
  }

  /** A weak copy stays at hand until no twin of its call could claim it. */
  private void give(Copy copy, TrackedCall call) {
    if (!call.admits(copy.sighting)) {
      return;
    }
    TrackedCall former = copy.owner;
    if (former != call) {
      if (former != null && former.isSettled()) {
        former.drop(copy);
        touched.add(former);
      }
      copy.owner = call;
      call.add(copy);
      touched.add(call);
    }
    if (call.isSettled()
        && weak.holds(copy)
        && Match.of(copy.evidence(), call.symbols()).isCertain()) {
      weak.remove(copy);
    }
  }

  private boolean isRedelivered(String site, String id) {
    boolean known = seen.contains(site, id);
    seen.add(site, id);
    return known;
  }

  private List<RecoveredCall> changes() {
    List<RecoveredCall> changes =
        touched.stream().flatMap(call -> call.publish().stream()).toList();
    touched.clear();
    return changes;
  }
}
