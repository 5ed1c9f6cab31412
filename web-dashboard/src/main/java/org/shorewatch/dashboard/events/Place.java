package org.shorewatch.dashboard.events;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.limit.Allowance;

/** How far one stream has got, and what it takes next. */
final class Place {
  /** Small, because an alarm waits behind the batch that is being written. */
  static final int BATCH_BYTES = 16 * 1024;

  static final int ROUTINE_BURST = 200;
  private static final Duration ROUTINE_INTERVAL = Duration.ofMillis(50);
  private static final Duration RESYNC_INTERVAL = Duration.ofSeconds(2);

  private final RecentEvents events;
  private final AlarmBoard board;
  private final boolean everyCall;
  private final Map<String, Long> offsets = new TreeMap<>();
  private final Set<EventKind> leftOut = EnumSet.noneOf(EventKind.class);
  private final Allowance routineCalls = new Allowance(ROUTINE_BURST, ROUTINE_INTERVAL);
  private final Allowance resyncs = new Allowance(1, RESYNC_INTERVAL);
  private boolean owesSounding = true;

  /** Without a bookmark it starts from now. Without {@code everyCall} it thins out a flood. */
  Place(RecentEvents events, AlarmBoard board, @Nullable Bookmark from, boolean everyCall) {
    this.events = events;
    this.board = board;
    this.everyCall = everyCall;
    for (Track track : events.tracks()) {
      // Another instance may have been ahead of this one. A duplicate is better than a loss.
      offsets.put(
          track.name,
          from == null
              ? track.end()
              : Math.min(track.end(), from.offsets().getOrDefault(track.name, Track.START)));
    }
    for (Feed feed : Feed.values()) {
      if (from != null && !events.reachesBackTo(feed, from.at())) {
        leftOut.add(feed.kind);
        events.tracks().stream().filter(track -> track.feed == feed).forEach(this::skip);
      }
    }
  }

  /** The next frames to send, most pressing first. */
  List<byte[]> advance(Instant now) {
    List<byte[]> frames = new ArrayList<>();
    int room = BATCH_BYTES;
    for (Track track : events.tracks()) {
      room -= read(track, room, now, frames);
    }
    if (owesSounding) {
      // Taken after the offsets have moved, so that no alarm falls between the two.
      frames.add(0, Frames.of(EventKind.SOUNDING, new EventKind.SoundingAlarms(board.sounding())));
      owesSounding = false;
    }
    if (!leftOut.isEmpty() && resyncs.take(now).isZero()) {
      frames.add(Frames.of(EventKind.RESYNC, new EventKind.Resync(List.copyOf(leftOut))));
      leftOut.clear();
    }
    return frames;
  }

  /** Empty while the client has yet to be told of a gap, which resuming from here would hide. */
  Optional<Bookmark> bookmark(Instant now) {
    return leftOut.isEmpty()
        ? Optional.of(new Bookmark(now, new TreeMap<>(offsets)))
        : Optional.empty();
  }

  private int read(Track track, int room, Instant now, List<byte[]> frames) {
    int bytes = 0;
    while (bytes < room) {
      long offset = offsets.getOrDefault(track.name, Track.START);
      var next = track.after(offset);
      if (next == null) {
        break;
      }
      if (track.lacksEventsAfter(offset) || isOverRate(track, now)) {
        skip(track);
        break;
      }
      offsets.put(track.name, next.getKey());
      byte[] frame = next.getValue().get();
      if (frame.length > 0) {
        frames.add(frame);
        bytes += frame.length;
      }
    }
    return bytes;
  }

  private boolean isOverRate(Track track, Instant now) {
    return track.feed == Feed.ROUTINE_CALLS && !everyCall && !routineCalls.take(now).isZero();
  }

  private void skip(Track track) {
    offsets.put(track.name, track.end());
    leftOut.add(track.feed.kind);
    owesSounding |= track.feed == Feed.ALARMS;
  }
}
