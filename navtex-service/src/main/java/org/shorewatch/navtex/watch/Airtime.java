package org.shorewatch.navtex.watch;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.service.database.SqlTime;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** When receivers were listening, and what they heard of a station. */
@Component
final class Airtime {
  /** How far back slots can be judged. */
  static final Duration HISTORY = Duration.ofDays(31);

  private final JdbcClient jdbc;

  Airtime(JdbcClient jdbc, Subscriptions subscriptions) {
    this.jdbc = jdbc;
    subscriptions.consumeBatches(Topics.RECEIVER_STATUS, "navtex-watch", this::note);
  }

  /** The station's slots that began from {@code from} to {@code now}, oldest first. */
  List<Slot> slots(Station station, Instant from, Instant now) {
    List<Slot.Airing> airings = airings(station, from);
    NavigableSet<Instant> watched = watchedMinutes(station, from);
    // A station has a slot every day, so the last that is wanted has one after it.
    List<Instant> starts = station.slotsBetween(from, now.plus(Duration.ofDays(1)));
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i + 1 < starts.size() && !starts.get(i).isAfter(now); i++) {
      Instant start = starts.get(i);
      int minutes = watched.subSet(start, start.plus(Station.SLOT)).size();
      slots.add(Slot.judge(start, starts.get(i + 1), airings, minutes, now));
    }
    return slots;
  }

  void forgetBefore(Instant time) {
    jdbc.sql("delete from watched_minutes where minute < ?").param(SqlTime.of(time)).update();
  }

  private void note(List<ReceiverStatus> statuses) {
    statuses.stream()
        .filter(status -> status.condition() == ReceiverStatus.Condition.WORKING)
        .filter(status -> Frequency.ofKhz(status.frequencyKhz()).mode() == Mode.NAVTEX)
        .map(
            status ->
                List.<Object>of(
                    Frequency.ofKhz(status.frequencyKhz()).hz(),
                    Json.name(status.origin()),
                    SqlTime.of(status.at().truncatedTo(ChronoUnit.MINUTES))))
        .distinct()
        .forEach(
            row ->
                jdbc.sql("insert into watched_minutes values (?, ?, ?) on conflict do nothing")
                    .params(row)
                    .update());
  }

  private List<Slot.Airing> airings(Station station, Instant from) {
    return jdbc.sql(
            """
            select r.message_key, r.record from receptions r join messages m on m.key = r.message_key
            where m.header like ? and m.frequency_hz = ? and m.origin = ? and r.ended_at > ?
            order by r.heard_at
            """)
        .params(station.letter() + "%", hz(station), Json.name(station.origin()), SqlTime.of(from))
        .query(
            (row, n) -> {
              NavtexReception heard = Json.read(row.getString(2), NavtexReception.class);
              return new Slot.Airing(
                  row.getString(1),
                  heard.heardAt(),
                  heard.endedAt(),
                  heard.copy().errorRate(),
                  heard.copy().complete());
            })
        .list();
  }

  private NavigableSet<Instant> watchedMinutes(Station station, Instant from) {
    return new TreeSet<>(
        jdbc.sql(
                "select minute from watched_minutes where frequency_hz = ? and origin = ? and minute >= ?")
            .params(hz(station), Json.name(station.origin()), SqlTime.of(from))
            .query((row, n) -> row.getTimestamp(1).toInstant())
            .list());
  }

  private static long hz(Station station) {
    return Frequency.ofKhz(station.frequencyKhz()).hz();
  }
}
