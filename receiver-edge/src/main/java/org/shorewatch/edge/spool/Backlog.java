package org.shorewatch.edge.spool;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The order in which spooled records are sent, and in which they are given up. */
final class Backlog {
  /** A fresh call waits for one batch at most, and this one takes 4 s at 64 kbit/s. */
  private static final int BATCH_BYTES = 32_000;

  private final Map<Worth, NavigableMap<Long, Entry>> entries = new EnumMap<>(Worth.class);
  private long diskBytes;

  Backlog() {
    for (Worth worth : Worth.values()) {
      entries.put(worth, new TreeMap<>());
    }
  }

  void add(Entry entry) {
    of(entry.worth()).put(entry.number(), entry);
    diskBytes += entry.diskBytes();
  }

  boolean remove(Entry entry) {
    boolean present = of(entry.worth()).remove(entry.number()) != null;
    diskBytes -= present ? entry.diskBytes() : 0;
    return present;
  }

  /** Fresh records before the rest; within each, the worthiest first and then the oldest. */
  List<Entry> next(Set<Worth> worths, long firstFresh) {
    List<Entry> batch = new ArrayList<>();
    long bytes = 0;
    for (boolean fresh : new boolean[] {true, false}) {
      for (Worth worth : worths) {
        for (Entry entry :
            (fresh ? of(worth).tailMap(firstFresh) : of(worth).headMap(firstFresh)).values()) {
          if (bytes >= BATCH_BYTES) {
            return batch;
          }
          batch.add(entry);
          bytes += entry.bytes();
        }
      }
    }
    return batch;
  }

  /** The oldest of the least worthy records, if it is worth no more than {@code newcomer}. */
  Optional<Entry> victim(Worth newcomer) {
    return entries.entrySet().stream()
        .filter(shelf -> shelf.getKey().compareTo(newcomer) >= 0 && !shelf.getValue().isEmpty())
        .max(Map.Entry.comparingByKey())
        .map(least -> least.getValue().firstEntry().getValue());
  }

  long size() {
    return entries.values().stream().mapToLong(Map::size).sum();
  }

  long diskBytes() {
    return diskBytes;
  }

  private NavigableMap<Long, Entry> of(Worth worth) {
    return Objects.requireNonNull(entries.get(worth));
  }
}
