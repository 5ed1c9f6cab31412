package org.shorewatch.protocol.dsc.recovery;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A bounded store that the sites share fairly: when it is full, the site with the most loses its
 * oldest. It forgets by order of arrival and never by time, so neither a flood nor a wild clock at
 * one site can push out what the others sent.
 */
final class Shelf<T> {

  private final int capacity;
  private final Map<String, Set<T>> sites = new LinkedHashMap<>();
  private int size;

  Shelf(int capacity) {
    this.capacity = capacity;
  }

  /** Returns the item that had to go, if any. */
  Optional<T> add(String site, T item) {
    size += sites.computeIfAbsent(site, key -> new LinkedHashSet<>()).add(item) ? 1 : 0;
    if (size <= capacity) {
      return Optional.empty();
    }
    Map.Entry<String, Set<T>> fullest =
        Collections.max(
            sites.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()));
    T oldest = fullest.getValue().iterator().next();
    remove(fullest.getKey(), oldest);
    return Optional.of(oldest);
  }

  boolean contains(String site, T item) {
    return sites.getOrDefault(site, Set.of()).contains(item);
  }

  void remove(String site, T item) {
    Set<T> items = sites.get(site);
    if (items != null && items.remove(item)) {
      size--;
      if (items.isEmpty()) {
        sites.remove(site);
      }
    }
  }
}
