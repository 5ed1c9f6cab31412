package org.shorewatch.messaging.alarm;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/**
 * An alarm. Of two records with one id, the higher {@code revision} describes it, and it is
 * silenced if either says so.
 *
 * @param subject what it is about; reports with one subject share an alarm
 * @param heardAt when the cause was first heard, which for a backlog is well before {@code
 *     raisedAt}
 * @param endedAt when the cause was acknowledged, cancelled, closed or cleared; it sounds on until
 *     silenced
 * @param doubtful the call behind it is damaged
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
    @Nullable Instant endedAt,
    @Nullable String silencedBy,
    @Nullable Instant silencedAt) {

  public enum State {
    SOUNDING,
    SILENCED
  }
}
