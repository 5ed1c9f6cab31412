package org.shorewatch.dashboard.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shorewatch.dashboard.session.Session;
import org.shorewatch.dashboard.session.Visitor;

/** What one client is sent. Only the dispatcher's thread advances it. */
final class Stream {
  private final Place place;
  private final Visitor visitor;
  private Session told;
  private long lastBeat = -1;
  private volatile boolean ended;

  Stream(Place place, Visitor visitor) {
    this.place = place;
    this.visitor = visitor;
    this.told = visitor.session();
  }

  boolean hasEnded() {
    return ended;
  }

  /** Empty if there is nothing to send. */
  byte[] next(long beatNumber, byte[] beat, Instant now) {
    Optional<Session> standing = visitor.standing().get();
    if (standing.isEmpty()) {
      ended = true;
      return Frames.of(
          EventKind.SESSION_ENDED,
          new EventKind.SessionEnded(
              "This session has ended, through a logout or a change to the account or token."));
    }
    List<byte[]> frames = new ArrayList<>(place.advance(now));
    if (!standing.get().equals(told)) {
      told = standing.get();
      frames.add(Frames.of(EventKind.SESSION, told));
    }
    boolean first = lastBeat < 0;
    if (beatNumber != lastBeat) {
      lastBeat = beatNumber;
      frames.add(beat);
    }
    if (frames.isEmpty()) {
      return Frames.NONE;
    }
    // The id goes on the last event, so a batch that is cut short is sent again.
    place
        .bookmark(now)
        .ifPresent(
            mark -> frames.add(frames.size() - 1, ("id: " + mark.text() + "\n").getBytes(UTF_8)));
    if (first) {
      frames.add(0, "retry: 1000\n".getBytes(UTF_8));
    }
    var batch = new ByteArrayOutputStream(frames.stream().mapToInt(frame -> frame.length).sum());
    frames.forEach(batch::writeBytes);
    return batch.toByteArray();
  }
}
