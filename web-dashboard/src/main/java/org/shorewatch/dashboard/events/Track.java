package org.shorewatch.dashboard.events;

import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The latest events of one Kafka partition, by offset. One thread adds; any may read. */
final class Track {
  static final int CAPACITY = 2000;

  /** The place before any event. */
  static final long START = -1;

  final Feed feed;
  final String name;
  private final ConcurrentNavigableMap<Long, Supplier<byte[]>> events =
      new ConcurrentSkipListMap<>();
  private final long firstOffset;
  private volatile long lastOffset = START;
  private volatile long lastDropped = START;

  Track(Feed feed, String name, long firstOffset) {
    this.feed = feed;
    this.name = name;
    this.firstOffset = firstOffset;
  }

  void add(long offset, Supplier<byte[]> frame) {
    events.put(offset, frame);
    lastOffset = offset;
    if (events.size() > CAPACITY) {
      lastDropped = events.firstKey();
      events.remove(lastDropped);
    }
  }

  long end() {
    return lastOffset;
  }

  Map.@Nullable Entry<Long, Supplier<byte[]>> after(long offset) {
    return events.higherEntry(offset);
  }

  /** Whether an event that follows this place is no longer here, or never was. */
  boolean lacksEventsAfter(long offset) {
    return offset < lastDropped || (offset != START && offset + 1 < firstOffset);
  }
}
