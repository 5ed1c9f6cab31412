package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;

/** A call's copies, earliest first, and the window of time that they open for more. */
final class Sightings {
  static final int WINDOW_SECONDS = 120;

  /** Attempts repeat after 3.5 minutes at the soonest, and each is a call of its own. */
  static final int LONGEST_SPAN_SECONDS = 180;

  private static final int MOST = 2048;
  private static final int MOST_PER_SITE = 100;

  /** A second look at one copy replaces the first if it is this much clearer. */
  private static final double BETTER_DB = 1;

  private final List<Sighting> sightings = new ArrayList<>();

  Sightings(Sighting first) {
    sightings.add(first);
  }

  boolean admit(Sighting sighting) {
    double afterFirst = sighting.secondsAfter(sightings.get(0).heardAt());
    double afterLast = sighting.secondsAfter(sightings.get(sightings.size() - 1).heardAt());
    return afterLast <= WINDOW_SECONDS
        && afterFirst >= -WINDOW_SECONDS
        && afterFirst <= LONGEST_SPAN_SECONDS
        && afterLast >= -LONGEST_SPAN_SECONDS
        && sighting.channel().equals(sightings.get(0).channel());
  }

  Kinship kinship(Sighting sighting) {
    return Kinship.closest(sighting, sightings);
  }

  void add(Sighting sighting) {
    sightings.replaceAll(
        old ->
            old.isSameCopy(sighting) && sighting.snrDb() > old.snrDb() + BETTER_DB
                ? sighting
                : old);
    long fromSite =
        sightings.stream().filter(other -> other.site().equals(sighting.site())).count();
    if (fromSite < MOST_PER_SITE
        && sightings.size() < MOST
        && sightings.stream().noneMatch(sighting::isSameCopy)) {
      sightings.add(sighting);
      sightings.sort(Comparator.comparing(Sighting::heardAt));
    }
  }

  /** The last one always stays. */
  void remove(Sighting sighting) {
    if (sightings.size() > 1) {
      sightings.remove(sighting);
    }
  }

  List<Reception> receptionsOf(Symbols call) {
    return sightings.stream().map(sighting -> sighting.receptionOf(call)).toList();
  }
}
