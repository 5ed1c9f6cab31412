package org.shorewatch.alert.alarm;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRecord;

/** What Prometheus is told about alarms. */
final class AlarmMeters {
  private final Map<AlarmPriority, Timer> delays = new EnumMap<>(AlarmPriority.class);

  AlarmMeters(AlarmBoard board) {
    for (AlarmPriority priority : AlarmPriority.values()) {
      sounding("shorewatch.alarms.sounding", board, priority, alarm -> true);
      sounding(
          "shorewatch.alarms.unanswered", board, priority, alarm -> alarm.escalatedAt() != null);
      delays.put(
          priority,
          Timer.builder("shorewatch.alarm.delay")
              .description(
                  "From the first bit at the site to the alarm, so including the call's own length")
              .tag("priority", Json.name(priority))
              .register(Metrics.globalRegistry));
    }
  }

  void raised(AlarmRecord alarm) {
    Duration delay = Duration.between(alarm.heardAt(), alarm.raisedAt());
    // A site's clock may be anywhere, and a timer takes neither a negative time nor centuries.
    delays.computeIfPresent(
        alarm.priority(),
        (priority, timer) -> {
          timer.record(delay.isNegative() || delay.toDays() > 365 ? Duration.ZERO : delay);
          return timer;
        });
  }

  private static void sounding(
      String name, AlarmBoard board, AlarmPriority priority, Predicate<AlarmRecord> counted) {
    Gauge.builder(
            name,
            board,
            current ->
                (double)
                    current.all().stream()
                        .filter(
                            alarm ->
                                alarm.priority() == priority
                                    && alarm.state() == AlarmRecord.State.SOUNDING
                                    && counted.test(alarm))
                        .count())
        .tag("priority", Json.name(priority))
        .register(Metrics.globalRegistry);
  }
}
