package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Copies that are taken to be of one call, and what they say together. The newest comes first. */
record Pile(List<Copy> copies, Evidence evidence, Reading reading) {
  /** Nats of shared content that a copy needs to join. Unrelated calls of a kind fall below 0. */
  private static final double LEAST_OVERLAP = 5;

  /** A twin differs in each symbol with this probability. */
  private static final double DIFFERING = 0.05;

  /** Nats in favour of a twin that keep a copy out. */
  private static final double TWIN_ODDS = 3;

  /** A conventional receiver's verdict stands unless the soft bits really doubt it. */
  private static final double HARD_DECISION_CONFIDENCE = 0.9;

  static Pile of(Copy copy) {
    Evidence evidence = copy.evidence();
    return new Pile(List.of(copy), evidence, Reading.of(evidence));
  }

  /** Adds those of the candidates that fit. One that echoes a member joins, but adds nothing. */
  Pile with(List<Copy> candidates) {
    Layout layout = Layouts.of(reading.likeliest());
    List<Copy> members = new ArrayList<>(copies);
    Evidence sum = evidence;
    for (Copy candidate : candidates) {
      if (members.size() < Evidence.MOST_COPIES && !members.contains(candidate)) {
        Evidence theirs = candidate.evidence();
        if (fits(sum, theirs, layout)) {
          sum = members.stream().anyMatch(candidate::echoes) ? sum : sum.plus(theirs);
          members.add(candidate);
        }
      }
    }
    return members.size() == copies.size() ? this : new Pile(members, sum, Reading.of(sum));
  }

  /** Whether the reading is very unlikely to be wrong, and no copy or site speaks against it. */
  boolean isOk() {
    if (copies.size() == 1) {
      return reading.isOk()
          || (reading.confidence() > HARD_DECISION_CONFIDENCE && recovery() != Recovery.SOFT);
    }
    return reading.isOk() && dissenters().isEmpty();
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

  Recovery recovery() {
    if (copies.size() == 1) {
      return Diversity.needed(copies.get(0).words, reading.likeliest());
    }
    return copies.stream().map(copy -> copy.sighting.site()).distinct().count() > 1
        ? Recovery.SITES
        : Recovery.REPEATS;
  }

  private boolean contradicts(Evidence part) {
    return Match.of(part, reading.likeliest()).isContradicted();
  }

  private static boolean fits(Evidence ours, Evidence theirs, Layout layout) {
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
    return overlap > LEAST_OVERLAP && twin < TWIN_ODDS;
  }
}
