package org.shorewatch.procedure.incident;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.protocol.geo.Position;

/**
 * One reported position of a casualty.
 *
 * @param fixAt when it was taken; null when the call did not say
 * @param heardAt when it was first reported
 * @param ageSeconds how old it was then
 */
record TrackPoint(
    Position position,
    String positionText,
    @Nullable Instant fixAt,
    Instant heardAt,
    @Nullable Long ageSeconds,
    String callId) {

  /** A ship's clock may run this fast before its fix is taken for yesterday's. */
  private static final Duration CLOCK_AHEAD = Duration.ofMinutes(10);

  /** Oldest first, with each fix once, at the finest resolution that any call gave it. */
  static List<TrackPoint> of(Story story) {
    Map<List<?>, Report> fixes = new HashMap<>();
    for (Casualty call : story.calls()) {
      if (call.record().position() != null) {
        LocalTime time = call.call().distress().time().time();
        Instant fixAt = time == null ? null : date(time, call.record().heardAt());
        fixes.merge(
            List.of(call.call().distress().coordinates(), String.valueOf(fixAt)),
            new Report(call.record(), fixAt, call.record().heardAt(), rank(call, fixAt)),
            Report::and);
      }
    }
    return fixes.values().stream()
        .sorted(
            Comparator.comparing(Report::rank)
                .thenComparing(Report::heardAt)
                .thenComparing(r -> r.finest().id()))
        .map(Report::point)
        .toList();
  }

  /** Radios without a fix often send 0° 0°. */
  static boolean isOrigin(@Nullable Position position) {
    return position != null && position.lat() == 0 && position.lon() == 0;
  }

  /** A call gives only the time of day, so it means the last such time before it was heard. */
  static Instant date(LocalTime time, Instant heardAt) {
    Instant latest = heardAt.plus(CLOCK_AHEAD);
    Instant today = latest.atOffset(ZoneOffset.UTC).with(time).toInstant();
    return today.isAfter(latest) ? today.minus(Duration.ofDays(1)) : today;
  }

  /** An undated position is current if the casualty sent it, and of any age if another did. */
  private static Instant rank(Casualty call, @Nullable Instant fixAt) {
    if (isOrigin(call.record().position())) {
      return Instant.MIN;
    }
    if (fixAt != null) {
      return fixAt;
    }
    return call.isOwnAlert() ? call.record().heardAt() : Instant.EPOCH;
  }

  private record Report(CallRecord finest, @Nullable Instant fixAt, Instant heardAt, Instant rank) {
    Report and(Report other) {
      return new Report(
          other.isFine() && !isFine() ? other.finest : finest,
          fixAt,
          other.heardAt.isBefore(heardAt) ? other.heardAt : heardAt,
          other.rank.isAfter(rank) ? other.rank : rank);
    }

    TrackPoint point() {
      Long age = fixAt == null ? null : Math.max(0, Duration.between(fixAt, heardAt).toSeconds());
      return new TrackPoint(
          Objects.requireNonNull(finest.position()), text(), fixAt, heardAt, age, finest.id());
    }

    private boolean isFine() {
      return text().contains(".") && !text().contains("?");
    }

    private String text() {
      return Objects.requireNonNullElse(finest.positionText(), "");
    }
  }
}
