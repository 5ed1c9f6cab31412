package org.shorewatch.protocol.dsc.recovery;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Glance;

/**
 * Turns bursts into calls, one call for all its copies. Each burst is read alone first, so the
 * first good copy raises its call at once; one that is too weak is added to its like.
 * Deterministic, bounded in memory, and not thread-safe.
 */
public final class CallCombiner {
  private static final int REMEMBERED_IDS = 65_536;

  private final Shelf<String> seen = new Shelf<>(REMEMBERED_IDS);

  /**
   * A burst that looks urgent overtakes a backlog, and comes again at its end. Were it forgotten by
   * then, it could raise a second call under the id of the first.
   */
  private final Shelf<String> seenUrgent = new Shelf<>(REMEMBERED_IDS);

  private final RecentCalls calls = new RecentCalls();
  private final WeakCopies weak = new WeakCopies(calls::hasForgotten);
  private final Set<TrackedCall> touched = new LinkedHashSet<>();

  /** Returns each call that is new or changed. */
  public List<RecoveredCall> accept(Burst burst) {
    if (isRedelivered(
        Glance.mayBeUrgent(burst.llrs()) ? seenUrgent : seen, burst.site(), burst.id())) {
      return List.of();
    }
    Copy copy = new Copy(burst);
    Pile lone = Pile.of(copy);
    if (lone.isOk()) {
      settle(lone);
      return changes();
    }
    Pile pile = weak.pileOn(lone);
    weak.add(copy);
    if (!pile.isOk()) {
      doubt(pile);
    } else if (calls.explaining(lone).filter(pile::borrowsFrom).isPresent()) {
      doubt(lone);
    } else {
      settle(pile);
      calls.explaining(lone).ifPresent(twin -> give(copy, twin));
    }
    return changes();
  }

  /** Returns each call that is new or changed. */
  public List<RecoveredCall> accept(ReportedCall report) {
    if (isRedelivered(seen, report.site(), report.id())) {
      return List.of();
    }
    Symbols symbols = report.symbols();
    Sighting sighting = Sighting.of(report);
    Optional<TrackedCall> known =
        report.verified() && symbols.isComplete()
            ? calls.having(symbols, sighting)
            : calls
                .settledAgreeing(symbols, sighting)
                .or(() -> calls.doubtfulAgreeing(symbols, sighting));
    TrackedCall call = known.orElseGet(() -> new TrackedCall(sighting));
    call.add(sighting, report.expansion());
    learn(
        call,
        new Verdict(
            symbols, report.verified(), report.verified() ? 1 : 0, Recovery.REPORTED, List.of()),
        sighting);
    return changes();
  }

  private void settle(Pile pile) {
    Verdict verdict = pile.verdict();
    TrackedCall call =
        calls
            .having(verdict.symbols(), pile.newest())
            .or(
                () ->
                    doubtfulOwners(pile)
                        .filter(owner -> owner.isCompletedBy(verdict.symbols(), Kinship.REPEAT))
                        .findFirst())
            .orElseGet(() -> new TrackedCall(pile.newest()));
    learn(call, verdict, pile.newest());
  }

  /** A pile that does not verify is a poor copy of a known call, a damaged call, or nothing yet. */
  private void doubt(Pile pile) {
    Optional<TrackedCall> known = calls.explaining(pile);
    if (known.isPresent()) {
      pile.copiesOf(known.get().symbols()).forEach(copy -> give(copy, known.get()));
    } else if (pile.reading().isWorthShowing()) {
      Verdict verdict = pile.verdict();
      TrackedCall call =
          doubtfulOwners(pile)
              .findFirst()
              .or(() -> calls.doubtfulAgreeing(verdict.symbols(), pile.newest()))
              .orElseGet(() -> new TrackedCall(pile.newest()));
      learn(call, verdict, pile.newest());
    }
  }

  private static Stream<TrackedCall> doubtfulOwners(Pile pile) {
    return pile.copies().stream()
        .flatMap(copy -> Stream.ofNullable(copy.owner))
        .filter(owner -> !owner.isSettled() && owner.admits(pile.newest()));
  }

  /** Once a call settles, the weak copies that came before it are sorted out against it. */
  private void learn(TrackedCall call, Verdict verdict, Sighting newest) {
    boolean wasSettled = call.isSettled();
    call.learn(verdict);
    calls.file(call);
    touched.add(call);
    verdict.copies().forEach(copy -> give(copy, call));
    if (call.isSettled() && !wasSettled) {
      call.dropStrangers();
      weak.strays(call, newest).forEach(copy -> give(copy, call));
    }
  }

  private void give(Copy copy, TrackedCall call) {
    if (!call.admits(copy.sighting)) {
      return;
    }
    TrackedCall former = copy.owner;
    if (former != call) {
      if (former != null) {
        if (former.isSettled() && call.isSettled() && former.claim(copy) >= call.claim(copy)) {
          return;
        }
        former.drop(copy);
        touched.add(former);
      }
      call.add(copy);
      touched.add(call);
    }
    if (call.isSettled()) {
      weak.release(copy, call.symbols());
    }
  }

  private static boolean isRedelivered(Shelf<String> ids, String site, String id) {
    boolean known = ids.contains(site, id);
    ids.add(site, id);
    return known;
  }

  private List<RecoveredCall> changes() {
    List<RecoveredCall> changes =
        touched.stream().flatMap(call -> call.publish().stream()).toList();
    touched.clear();
    return changes;
  }
}
