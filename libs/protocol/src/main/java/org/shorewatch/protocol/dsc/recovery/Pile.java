package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * Copies that are taken to be of one call, and what they say together. The newest comes first.
 *
 * @param crowd the copies from which the others were chosen
 */
record Pile(List<Copy> copies, Evidence evidence, Reading reading, List<Copy> crowd) {

  /** A twin differs in each symbol with this probability. */
  private static final double DIFFERING = 0.05;

  /** Nats in favour of a twin that keep a copy out. */
  private static final double TWIN_ODDS = 3;

  /**
   * A conventional receiver's verdict stands, unless the copy is faint and its soft bits doubt it.
   */
  private static final double HARD_DECISION_CONFIDENCE = 0.9;

  static Pile of(Copy copy) {
    Evidence evidence = copy.evidence();
    return new Pile(List.of(copy), evidence, Reading.of(evidence), List.of());
  }

  Pile amid(List<Copy> candidates) {
    return new Pile(copies, evidence, reading, candidates);
  }

  Sighting newest() {
    return copies.get(0).sighting;
  }

  /** Adds those of the candidates that fit. One that echoes a member joins, but adds nothing. */
  Pile with(List<Copy> candidates) {
    Layout layout = Layouts.of(reading.likeliest());
    List<Copy> members = new ArrayList<>(copies);
    Evidence sum = evidence;
    int misfits = 0;
    for (Copy candidate : candidates) {
      Kinship kinship = kinship(candidate, members);
      if (members.size() < Evidence.MOST_COPIES
          && (misfits < WeakCopies.MOST_MISFITS || kinship == Kinship.REPEAT)) {
        Evidence theirs = candidate.evidence();
        if (fits(sum, theirs, layout, kinship)
            && (kinship == Kinship.REPEAT || !isAnothers(candidate, sum))) {
          sum = members.stream().anyMatch(candidate::echoes) ? sum : sum.plus(theirs);
          members.add(candidate);
        } else {
          misfits++;
        }
      }
    }
    return members.size() == copies.size() ? this : new Pile(members, sum, Reading.of(sum), crowd);
  }

  Verdict verdict() {
    boolean ok = isOk();
    Symbols symbols = ok ? reading.likeliest() : reading.known();
    return new Verdict(
        symbols, ok, reading.confidence(), recovery(), ok ? copiesOf(symbols) : copies);
  }

  /** Those that really are copies of a call, now that it is known; a very faint one may not be. */
  List<Copy> copiesOf(Symbols call) {
    return copies.size() == 1
        ? copies
        : copies.stream()
            .filter(copy -> Match.of(copy.evidence(), call).isLikely(kinship(copy, copies)))
            .toList();
  }

  /** Whether the reading is very unlikely to be wrong, and no copy or site speaks against it. */
  boolean isOk() {
    if (copies.size() == 1) {
      return reading.isOk()
          || (recovery() != Recovery.SOFT
              && (copies.get(0).isLoud() || reading.confidence() > HARD_DECISION_CONFIDENCE));
    }
    return reading.isOk() && reading.isSureAsOneOf(1 + strangers()) && dissenters().isEmpty();
  }

  /** The copies that contradict the reading, alone or with the others from their site. */
  Set<Copy> dissenters() {
    Set<Copy> dissenters = new HashSet<>();
    for (List<Copy> site :
        copies.stream().collect(Collectors.groupingBy(c -> c.sighting.site())).values()) {
      site.stream().filter(copy -> contradicts(copy.evidence())).forEach(dissenters::add);
      if (site.size() > 1 && site.size() < copies.size() && contradicts(Evidence.of(site))) {
        dissenters.addAll(site);
      }
    }
    return dissenters;
  }

  /** Whether another call has the better claim to the newest copy. */
  boolean borrowsFrom(TrackedCall call) {
    Copy copy = copies.get(0);
    return !call.symbols().equals(reading.likeliest())
        && call.claim(copy)
            >= Match.of(copy.evidence(), reading.likeliest()).claim(kinship(copy, copies));
  }

  /** Copies heard at the same moment that did not join. Each was a chance of a false match. */
  private long strangers() {
    return recovery() != Recovery.SITES
        ? 0
        : crowd.stream()
            .filter(copy -> !copies.contains(copy))
            .filter(copy -> kinship(copy, copies.subList(0, 1)) == Kinship.SIMULTANEOUS)
            .count();
  }

  private Recovery recovery() {
    if (copies.size() == 1) {
      return Diversity.needed(copies.get(0).words, reading.likeliest());
    }
    return copies.stream().map(copy -> copy.sighting.site()).distinct().count() > 1
        ? Recovery.SITES
        : Recovery.REPEATS;
  }

  /** Whether a copy is listed under a call which this pile is not. */
  private static boolean isAnothers(Copy copy, Evidence pile) {
    TrackedCall owner = copy.owner;
    return owner != null && owner.isSettled() && Match.of(pile, owner.symbols()).isContradicted();
  }

  private static Kinship kinship(Copy one, List<Copy> others) {
    return Kinship.closest(one.sighting, others.stream().map(copy -> copy.sighting).toList());
  }

  private boolean contradicts(Evidence part) {
    return Match.of(part, reading.likeliest()).isContradicted();
  }

  private static boolean fits(Evidence ours, Evidence theirs, Layout layout, Kinship kinship) {
    double overlap = 0;
    double twin = 0;
    for (int i = 0; i <= layout.size(); i++) {
      double[] prior = i == 0 ? Field.FORMAT.prior : layout.field(i).prior;
      double[] expected = Distributions.posterior(prior, ours.at(i));
      double ratio =
          Distributions.dot(expected, theirs.at(i)) / Distributions.dot(prior, theirs.at(i));
      double differs = Math.log(1 + DIFFERING * (1 / ratio - 1));
      overlap += Math.log(ratio);
      twin += differs;
    }
    return overlap > kinship.supportNeeded && twin < TWIN_ODDS;
  }
}
