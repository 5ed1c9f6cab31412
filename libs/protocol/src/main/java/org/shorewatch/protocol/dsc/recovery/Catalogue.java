package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A {@link Shelf} that can be searched by likeness. On a crowded channel a search keeps to what was
 * heard nearest in time, so that its cost does not grow with the traffic.
 */
final class Catalogue<T> {
  /** Standard deviations of likeness below which two are not worth comparing. */
  private static final double LEAST_LIKENESS = 2;

  /** Added for a copy heard within a few seconds. */
  private static final double AT_ONCE = 2;

  private static final int AT_ONCE_SECONDS = 3;

  /** A search goes no further in time once it has this many items to compare. */
  private static final int ENOUGH = 128;

  /** But it always spans an alert's five repeats. */
  private static final int ATTEMPT_BITS = 3600;

  private record Entry<T>(T item, String site, Channel channel, long second, Fingerprint print) {}

  private record Found<T>(Entry<T> entry, double likeness) {}

  private final Shelf<T> shelf;
  private final int reachSeconds;
  private final Map<T, Entry<T>> entries = new HashMap<>();
  private final Map<Channel, NavigableMap<Long, Map<T, Entry<T>>>> bySecond = new HashMap<>();

  Catalogue(int capacity, int reachSeconds) {
    shelf = new Shelf<>(capacity);
    this.reachSeconds = reachSeconds;
  }

  /** Adds an item or renews its fingerprint. Returns the item that had to go, if any. */
  Optional<T> put(T item, Sighting sighting, Fingerprint print) {
    var entry =
        new Entry<>(
            item, sighting.site(), sighting.channel(), sighting.heardAt().getEpochSecond(), print);
    entries.put(item, entry);
    bySecond
        .computeIfAbsent(entry.channel(), channel -> new TreeMap<>())
        .computeIfAbsent(entry.second(), second -> new LinkedHashMap<>(2))
        .put(item, entry);
    Optional<T> evicted = shelf.add(sighting.site(), item);
    evicted.ifPresent(this::remove);
    return evicted;
  }

  boolean contains(T item) {
    return entries.containsKey(item);
  }

  void remove(T item) {
    Entry<T> entry = entries.remove(item);
    if (entry != null) {
      shelf.remove(entry.site(), item);
      bySecond.computeIfPresent(
          entry.channel(),
          (channel, seconds) -> {
            seconds.computeIfPresent(
                entry.second(),
                (second, heard) -> heard.remove(item) != null && heard.isEmpty() ? null : heard);
            return seconds.isEmpty() ? null : seconds;
          });
    }
  }

  void removeIf(Predicate<T> unwanted) {
    entries.keySet().stream().filter(unwanted).toList().forEach(this::remove);
  }

  /** The most alike of the eligible items, best first; no site gets more than half the places. */
  List<T> like(Fingerprint print, Sighting near, Predicate<T> eligible, int most) {
    List<Found<T>> found = new ArrayList<>();
    long second = near.heardAt().getEpochSecond();
    double least = LEAST_LIKENESS;
    for (Map<T, Entry<T>> heard : around(near.channel(), second)) {
      for (Entry<T> entry : heard.values()) {
        double likeness =
            print.likeness(entry.print())
                + (Math.abs(entry.second() - second) <= AT_ONCE_SECONDS ? AT_ONCE : 0);
        if (likeness > least && eligible.test(entry.item())) {
          insert(found, new Found<>(entry, likeness), most);
          least = found.size() == most ? found.get(most - 1).likeness() : least;
        }
      }
    }
    return found.stream().map(one -> one.entry().item()).toList();
  }

  private Collection<Map<T, Entry<T>>> around(Channel channel, long second) {
    var seconds = bySecond.getOrDefault(channel, Collections.emptyNavigableMap());
    int reach = ATTEMPT_BITS / channel.frequency().mode().baud() + 1;
    while (true) {
      var near = seconds.subMap(second - reach, true, second + reach, true).values();
      if (reach >= reachSeconds || near.stream().mapToInt(Map::size).sum() >= ENOUGH) {
        return near;
      }
      reach = Math.min(2 * reach, reachSeconds);
    }
  }

  private void insert(List<Found<T>> found, Found<T> one, int most) {
    int place = found.size();
    while (place > 0 && found.get(place - 1).likeness() < one.likeness()) {
      place--;
    }
    found.add(place, one);
    int ofSite = 0;
    for (int i = 0; i < found.size(); i++) {
      ofSite += found.get(i).entry().site().equals(one.entry().site()) ? 1 : 0;
      if (ofSite > most / 2 || i == most) {
        found.remove(i);
        return;
      }
    }
  }
}
