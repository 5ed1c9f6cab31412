package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The copies that could not be read alone, kept until others arrive to be added to them. */
final class WeakCopies {
  private static final int CAPACITY = 8192;
  private static final int MOST_PER_SITE = 10;
  private static final int MOST_CANDIDATES = 20;
  private static final int MOST_FOLLOWERS = 64;

  private final Shelf<Copy> shelf = new Shelf<>(CAPACITY);

  void add(Copy copy) {
    shelf.add(copy.sighting.site(), copy);
  }

  boolean holds(Copy copy) {
    return shelf.contains(copy.sighting.site(), copy);
  }

  void remove(Copy copy) {
    shelf.remove(copy.sighting.site(), copy);
  }

  /** The copies that may be of a call which was just read. */
  List<Copy> like(Fingerprint call, Sighting near) {
    return like(call, near, MOST_FOLLOWERS);
  }

  /**
   * The best that can be made of a lone copy with the others' help. Its own site's repeats are
   * tried first, because another site may be hearing another ship.
   */
  Pile pileOn(Pile lone) {
    Copy copy = lone.copies().get(0);
    List<Copy> candidates = like(copy.fingerprint, copy.sighting, MOST_CANDIDATES);
    Pile repeats =
        lone.with(
            candidates.stream()
                .filter(c -> c.sighting.site().equals(copy.sighting.site()))
                .toList());
    if (repeats.isOk()) {
      return repeats;
    }
    Pile all = repeats.with(candidates);
    if (all.isOk() || all.copies().size() == 1) {
      return all;
    }
    Set<Copy> suspects = all.dissenters();
    if (suspects.contains(copy) || (suspects.isEmpty() && all.copies().size() > 2)) {
      suspects = Set.of(loudest(all.copies().subList(1, all.copies().size())));
    }
    List<Copy> others = new ArrayList<>(all.copies());
    others.removeAll(suspects);
    Pile rest = suspects.isEmpty() ? all : lone.with(others);
    return rest.isOk() || !all.dissenters().isEmpty() ? rest : all;
  }

  private List<Copy> like(Fingerprint print, Sighting near, int most) {
    return shelf.best(
        other ->
            Math.abs(other.sighting.secondsAfter(near.heardAt())) <= TrackedCall.WINDOW_SECONDS
                    && other.sighting.channel().equals(near.channel())
                ? print.likeness(other.fingerprint) - Fingerprint.LEAST_LIKENESS
                : 0,
        MOST_PER_SITE,
        most);
  }

  /** A confident copy that is wrong outvotes any number of weak ones that are right. */
  private static Copy loudest(List<Copy> copies) {
    return Collections.max(copies, Comparator.comparingDouble(copy -> copy.words.loudness()));
  }
}
