package org.shorewatch.dashboard.events;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The events that all streams share. A stream keeps only its place in them, so a slow one costs no
 * memory and holds up no other.
 */
final class RecentEvents {
  private final Map<String, Track> byName = new ConcurrentHashMap<>();
  private final Instant startedAt;
  private volatile List<Track> tracks = List.of();

  RecentEvents(Instant startedAt) {
    this.startedAt = startedAt;
  }

  void add(Feed feed, int partition, long offset, Supplier<byte[]> frame) {
    String name = feed.letter + Integer.toString(partition);
    Track track = byName.get(name);
    (track == null ? open(new Track(feed, name, offset)) : track).add(offset, frame);
  }

  /** Most pressing first. */
  List<Track> tracks() {
    return tracks;
  }

  boolean reachesBackTo(Feed feed, Instant time) {
    return !time.isBefore(startedAt.minus(feed.lookBack));
  }

  private synchronized Track open(Track track) {
    byName.put(track.name, track);
    tracks = byName.values().stream().sorted(Comparator.comparing(each -> each.feed)).toList();
    return track;
  }
}
