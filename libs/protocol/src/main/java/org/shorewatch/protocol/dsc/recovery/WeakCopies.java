package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.shorewatch.protocol.dsc.Symbols;

/** The copies that could not be read alone, kept until others arrive to be added to them. */
final class WeakCopies {
  /** A shortlist is best first, so after this many misfits the rest is not tried. */
  static final int MOST_MISFITS = 4;

  private static final int CAPACITY = 8192;
  private static final int SWEEP_INTERVAL = CAPACITY / 8;
  private static final int MOST_CANDIDATES = 24;

  private final Catalogue<Copy> copies = new Catalogue<>(CAPACITY, Sightings.WINDOW_SECONDS);

  private final Predicate<TrackedCall> isForgotten;
  private long added;

  /** A copy goes with its call, which it would otherwise keep in memory. */
  WeakCopies(Predicate<TrackedCall> isForgotten) {
    this.isForgotten = isForgotten;
  }

  void add(Copy copy) {
    if (++added % SWEEP_INTERVAL == 0) {
      copies.removeIf(old -> old.owner != null && isForgotten.test(old.owner));
    }
    copies.put(copy, copy.sighting, copy.fingerprint);
  }

  /** Lets a copy go once no twin of its call could claim it. */
  void release(Copy copy, Symbols call) {
    if (copies.contains(copy) && Match.of(copy.evidence(), call).isCertain()) {
      copies.remove(copy);
    }
  }

  /** The copies that may be of a call which was just read, but which it does not list yet. */
  List<Copy> strays(TrackedCall call, Sighting near) {
    List<Copy> strays = new ArrayList<>();
    int misfits = 0;
    for (Copy copy :
        copies.like(
            Fingerprint.of(call.symbols()),
            near,
            c ->
                c.owner != call
                    && (c.owner == null || c.owner.isSettled())
                    && call.admits(c.sighting),
            2 * MOST_CANDIDATES)) {
      if (Match.of(copy.evidence(), call.symbols()).isLikely(call.kinship(copy.sighting))) {
        strays.add(copy);
      } else if (++misfits == MOST_MISFITS) {
        break;
      }
    }
    return strays;
  }

  /**
   * The best that can be made of a lone copy with the others' help. Its own site's repeats are
   * tried first, because another site may be hearing another ship.
   */
  Pile pileOn(Pile lone) {
    Sighting newest = lone.newest();
    List<Copy> candidates =
        copies.like(
            lone.copies().get(0).fingerprint,
            newest,
            c -> c.sighting.channel().equals(newest.channel()),
            MOST_CANDIDATES);
    Map<Boolean, List<Copy>> fromItsSite =
        candidates.stream()
            .collect(Collectors.partitioningBy(c -> c.sighting.site().equals(newest.site())));
    Pile first = lone.amid(candidates);
    Pile repeats = first.with(fromItsSite.getOrDefault(true, List.of()));
    Pile all = repeats.isOk() ? repeats : repeats.with(fromItsSite.getOrDefault(false, List.of()));
    if (all.isOk() || all.copies().size() == 1) {
      return all;
    }
    Set<Copy> dissenters = all.reading().isOk() ? all.dissenters() : Set.of();
    List<Copy> others = new ArrayList<>(all.copies().subList(1, all.copies().size()));
    if (!others.removeAll(dissenters)) {
      // A confident copy that is wrong outvotes any number of weak ones that are right.
      others.remove(
          Collections.max(others, Comparator.comparingDouble(copy -> copy.words.loudness())));
    }
    Pile rest = first.with(others);
    return rest.isOk() || !dissenters.isEmpty() ? rest : all;
  }
}
