package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.identity.ContentId;

/** A call while copies of it may still arrive. It only ever improves. */
final class TrackedCall {
  /** The copy that raised the call. */
  final Sighting first;

  private final Sightings sightings;
  private final Expansion expansion = new Expansion();

  /** The soft bits behind a call that is not yet settled. */
  private List<Copy> copies = List.of();

  /** The copies that were listed before the call was known well enough to be sure of them. */
  private final List<Copy> onTrust = new ArrayList<>(0);

  private Symbols symbols = Symbols.NONE;

  private boolean ok;
  private double confidence;
  private Recovery recovery = Recovery.REPORTED;
  private @Nullable RecoveredCall published;

  TrackedCall(Sighting first) {
    this.first = first;
    sightings = new Sightings(first);
  }

  Symbols symbols() {
    return symbols;
  }

  List<Copy> copies() {
    return copies;
  }

  /** Whether every symbol is known and verified, so that none can change any more. */
  boolean isSettled() {
    return ok && symbols.isComplete();
  }

  boolean admits(Sighting sighting) {
    return sightings.admit(sighting);
  }

  Kinship kinship(Sighting sighting) {
    return sightings.kinship(sighting);
  }

  double claim(Copy copy) {
    return Match.of(copy.evidence(), symbols).claim(kinship(copy.sighting));
  }

  /** Whether verified symbols are what this unsettled call was all along. */
  boolean isCompletedBy(Symbols verified, Kinship kinship) {
    return (ok || copies.isEmpty())
        ? Agreement.holds(symbols, verified, kinship)
        : Match.of(Evidence.of(copies), verified).isLikely(kinship);
  }

  /** Takes in a verdict, as far as it is better than what is known. */
  void learn(Verdict verdict) {
    if (verdict.ok() == ok) {
      confidence = Math.max(confidence, verdict.confidence());
      recovery = ok ? Collections.min(List.of(recovery, verdict.recovery())) : verdict.recovery();
    } else if (verdict.ok()) {
      confidence = verdict.confidence();
      recovery = verdict.recovery();
    }
    symbols =
        ok
            ? Agreement.merge(verdict.symbols(), symbols)
            : Agreement.merge(symbols, verdict.symbols());
    ok |= verdict.ok();
    copies =
        isSettled()
            ? List.of()
            : verdict.copies().size() < copies.size() ? copies : verdict.copies();
  }

  void add(Copy copy) {
    copy.owner = this;
    if (!isSettled() && onTrust.size() < 2 * Evidence.MOST_COPIES) {
      onTrust.add(copy);
    }
    add(copy.sighting, Symbols.NONE);
    expansion.read(copy, symbols.size());
  }

  void add(Sighting sighting, Symbols reportedExpansion) {
    expansion.learn(reportedExpansion, sighting.heardAt());
    sightings.add(sighting);
  }

  /** Once settled, gives up the copies that turn out not to be of this call. */
  void dropStrangers() {
    for (Copy copy : onTrust) {
      if (copy.owner != this
          || !Match.of(copy.evidence(), symbols).isLikely(kinship(copy.sighting))) {
        drop(copy);
      }
    }
    onTrust.clear();
  }

  /** Gives up a copy that proved to be another call's. */
  void drop(Copy copy) {
    copy.owner = copy.owner == this ? null : copy.owner;
    sightings.remove(copy.sighting);
  }

  /** The next revision, if anything has changed since the last. */
  Optional<RecoveredCall> publish() {
    List<Reception> receptions = sightings.receptionsOf(symbols);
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
