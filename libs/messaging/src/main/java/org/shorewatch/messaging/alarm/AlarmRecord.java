package org.shorewatch.messaging.alarm;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/**
 * An alarm. Records with one id may arrive in any order; {@link #mergedWith} gives the truth.
 *
 * @param subject what it is about; successive alarms about one thing share it
 * @param doubtful the call behind it is damaged
 * @param callId the call that tells most about it
 * @param heardAt when the cause was first heard, which for a backlog is well before {@code
 *     raisedAt}
 * @param escalatedAt when it had sounded for too long
 * @param endedAt when the cause ended. Only an alarm about the watch's own health stops by itself
 *     then.
 */
public record AlarmRecord(
    String id,
    int revision,
    AlarmPriority priority,
    State state,
    String subject,
    String title,
    String detail,
    @Nullable String casualty,
    @Nullable String casualtyText,
    @Nullable String nature,
    @Nullable Position position,
    @Nullable String positionText,
    boolean doubtful,
    Origin origin,
    List<String> sites,
    @Nullable Double frequencyKhz,
    @Nullable String callId,
    @Nullable String incidentId,
    @Nullable String navtexMessageId,
    Instant heardAt,
    Instant lastHeardAt,
    Instant raisedAt,
    @Nullable Instant escalatedAt,
    @Nullable Instant endedAt,
    @Nullable Ending ending,
    @Nullable String silencedBy,
    @Nullable Instant silencedAt) {

  public enum State {
    SOUNDING,
    SILENCED
  }

  public enum Ending {
    ACKNOWLEDGED,
    CANCELLED,
    CLOSED,
    CLEARED
  }

  /**
   * The later description, silenced by whoever did so first. The order of merging does not matter.
   */
  public AlarmRecord mergedWith(AlarmRecord other) {
    Comparator<AlarmRecord> age =
        Comparator.comparingInt(AlarmRecord::revision)
            .thenComparing(alarm -> alarm.with(State.SOUNDING, null, null).toString());
    AlarmRecord later = equals(other) || age.compare(this, other) >= 0 ? this : other;
    return Stream.of(this, other)
        .filter(alarm -> alarm.state == State.SILENCED)
        .min(
            Comparator.comparing(
                    (AlarmRecord alarm) ->
                        Objects.requireNonNullElse(alarm.silencedAt, Instant.MAX))
                .thenComparing(alarm -> String.valueOf(alarm.silencedBy)))
        .map(first -> later.with(State.SILENCED, first.silencedBy, first.silencedAt))
        .orElse(later);
  }

  /** An alarm that is already silenced keeps the name that it has. */
  public AlarmRecord silenced(String by, Instant at) {
    return state == State.SILENCED ? this : with(State.SILENCED, by, at);
  }

  private AlarmRecord with(State newState, @Nullable String by, @Nullable Instant at) {
    return new AlarmRecord(
        id,
        revision,
        priority,
        newState,
        subject,
        title,
        detail,
        casualty,
        casualtyText,
        nature,
        position,
        positionText,
        doubtful,
        origin,
        sites,
        frequencyKhz,
        callId,
        incidentId,
        navtexMessageId,
        heardAt,
        lastHeardAt,
        raisedAt,
        escalatedAt,
        endedAt,
        ending,
        by,
        at);
  }
}
