package org.shorewatch.decoder.history;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** How much was heard, and by whom. */
@RestController
final class StatisticsController {
  private static final int MOST_HOURS = 31 * 24;

  /** Every hour of the span, oldest first, and the sites that heard anything in it. */
  record CallStatistics(List<TrafficHour> hours, List<SitePerformance> sites) {}

  record TrafficHour(Instant start, Map<String, Long> callsByCategory) {}

  /** {@code heardAlone} counts the calls that no other site heard. */
  record SitePerformance(String site, long calls, long heardAlone, @Nullable Double meanSnrDb) {}

  private final JdbcClient jdbc;
  private final Clock clock;

  StatisticsController(JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  @GetMapping("/api/v1/calls/statistics")
  CallStatistics getCallStatistics(
      @RequestParam(defaultValue = "24") int hours, @RequestParam @Nullable Origin origin) {
    if (hours < 1 || hours > MOST_HOURS) {
      throw Refusal.badParameter("hours", "must be 1 to " + MOST_HOURS);
    }
    Instant until = clock.instant().truncatedTo(ChronoUnit.HOURS).plus(1, ChronoUnit.HOURS);
    Instant since = until.minus(hours, ChronoUnit.HOURS);
    String only = origin == null ? null : Json.name(origin);
    return new CallStatistics(traffic(since, until, only), sites(since, until, only));
  }

  private List<TrafficHour> traffic(Instant since, Instant until, @Nullable String origin) {
    Map<Instant, Map<String, Long>> hours = new TreeMap<>();
    for (Instant hour = since; hour.isBefore(until); hour = hour.plus(1, ChronoUnit.HOURS)) {
      hours.put(hour, new TreeMap<>());
    }
    jdbc.sql(
            """
            select date_trunc('hour', heard_at, 'UTC'), coalesce(category, 'unknown'), count(*)
            from calls where heard_at >= ? and heard_at < ? and origin = coalesce(?, origin) group by 1, 2
            """)
        .params(SqlTime.of(since), SqlTime.of(until))
        .param(origin)
        .query(
            row -> {
              hours
                  .computeIfAbsent(
                      row.getObject(1, OffsetDateTime.class).toInstant(), hour -> new TreeMap<>())
                  .put(row.getString(2), row.getLong(3));
            });
    return hours.entrySet().stream()
        .map(hour -> new TrafficHour(hour.getKey(), hour.getValue()))
        .toList();
  }

  private List<SitePerformance> sites(Instant since, Instant until, @Nullable String origin) {
    return jdbc.sql(
            """
            select site, count(*), count(*) filter (where alone), round(avg(best_snr_db) * 10) / 10
            from call_sites where heard_at >= :since and heard_at < :until
              and (:origin::text is null or id in
                (select id from calls where origin = :origin and heard_at >= :since and heard_at < :until))
            group by site order by site
            """)
        .param("since", SqlTime.of(since))
        .param("until", SqlTime.of(until))
        .param("origin", origin)
        .query(
            (row, n) ->
                new SitePerformance(
                    row.getString(1),
                    row.getLong(2),
                    row.getLong(3),
                    row.getObject(4, Double.class)))
        .list();
  }
}
