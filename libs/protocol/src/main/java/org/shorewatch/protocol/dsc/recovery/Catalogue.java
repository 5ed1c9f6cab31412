package org.shorewatch.protocol.dsc.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A {@link Shelf} that can be searched by likeness. The fingerprints lie side by side in one array,
 * so a search of ten thousand takes some tens of microseconds.
 */
final class Catalogue<T> {
  /** Standard deviations of likeness below which two are not worth comparing. */
  private static final double LEAST_LIKENESS = 2;

  /** Added for a copy heard within a few seconds. */
  private static final double AT_ONCE = 2;

  private static final int AT_ONCE_SECONDS = 3;

  /** A fingerprint, the second and the channel's hash. */
  private static final int ROW = Fingerprint.LONGS + 2;

  private record Entry<T>(T item, String site) {}

  private record Found<T>(Entry<T> entry, double likeness) {}

  private final Shelf<T> shelf;
  private final int reachSeconds;
  private final List<Entry<T>> entries = new ArrayList<>();
  private final Map<T, Integer> rows = new HashMap<>();
  private long[] table = new long[ROW];

  Catalogue(int capacity, int reachSeconds) {
    shelf = new Shelf<>(capacity);
    this.reachSeconds = reachSeconds;
  }

  /** Adds an item or renews its fingerprint. Returns the item that had to go, if any. */
  Optional<T> put(T item, Sighting sighting, Fingerprint print) {
    if (rows.putIfAbsent(item, entries.size()) == null) {
      entries.add(new Entry<>(item, sighting.site()));
      table = table.length < entries.size() * ROW ? Arrays.copyOf(table, 2 * table.length) : table;
    }
    int at = Objects.requireNonNull(rows.get(item)) * ROW;
    print.copyTo(table, at);
    table[at + Fingerprint.LONGS] = sighting.heardAt().getEpochSecond();
    table[at + Fingerprint.LONGS + 1] = sighting.channel().hashCode();
    Optional<T> evicted = shelf.add(sighting.site(), item);
    evicted.ifPresent(this::remove);
    return evicted;
  }

  boolean contains(T item) {
    return rows.containsKey(item);
  }

  void remove(T item) {
    Integer row = rows.remove(item);
    if (row != null) {
      shelf.remove(entries.get(row).site(), item);
      Entry<T> last = entries.remove(entries.size() - 1);
      if (row < entries.size()) {
        entries.set(row, last);
        rows.put(last.item(), row);
        System.arraycopy(table, entries.size() * ROW, table, row * ROW, ROW);
      }
    }
  }

  /** The most alike of the eligible items, best first; no site gets more than half the places. */
  List<T> like(Fingerprint print, Sighting near, Predicate<T> eligible, int most) {
    List<Found<T>> found = new ArrayList<>();
    long second = near.heardAt().getEpochSecond();
    long channel = near.channel().hashCode();
    double least = LEAST_LIKENESS;
    for (int row = 0; row < entries.size(); row++) {
      long apart = Math.abs(table[row * ROW + Fingerprint.LONGS] - second);
      if (apart <= reachSeconds && table[row * ROW + Fingerprint.LONGS + 1] == channel) {
        double likeness =
            print.likeness(table, row * ROW) + (apart <= AT_ONCE_SECONDS ? AT_ONCE : 0);
        if (likeness > least && eligible.test(entries.get(row).item())) {
          insert(found, new Found<>(entries.get(row), likeness), most);
          least = found.size() == most ? found.get(most - 1).likeness() : least;
        }
      }
    }
    return found.stream().map(one -> one.entry().item()).toList();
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
