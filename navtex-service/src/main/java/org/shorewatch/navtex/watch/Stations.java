package org.shorewatch.navtex.watch;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.shorewatch.messaging.Json;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The stations that an operator has listed. */
@Component
final class Stations {
  /** About twice as many as there are in the world. */
  static final int MOST = 600;

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;
  private final Clock clock;

  Stations(JdbcClient jdbc, TransactionTemplate transactions, Clock clock) {
    this.jdbc = jdbc;
    this.transactions = transactions;
    this.clock = clock;
  }

  /** Our own first, and then by frequency and letter. */
  List<Station> all() {
    return jdbc
        .sql("select record from stations")
        .query((row, n) -> Json.read(row.getString(1), Station.class))
        .list()
        .stream()
        .sorted(
            Comparator.comparing((Station station) -> !station.own())
                .thenComparing(Station::frequencyKhz)
                .thenComparing(Station::letter)
                .thenComparing(Station::name))
        .toList();
  }

  /** All of them, or none. */
  void save(List<Station> stations) {
    transactions.executeWithoutResult(
        transaction -> {
          refuseMoreThanMost(stations.size());
          stations.forEach(this::upsert);
          refuseMoreThanMost(all().size());
        });
  }

  boolean remove(String key) {
    return jdbc.sql("delete from stations where key = ?").param(key).update() > 0;
  }

  /** True once for each slot, and never for one that began before the station was last changed. */
  boolean claimAlarm(Station station, Instant slot) {
    return jdbc.sql(
                """
                insert into alarmed_slots select key, :slot from stations
                where key = :key and listed_at <= :slot on conflict do nothing
                """)
            .param("key", station.key())
            .param("slot", SqlTime.of(slot))
            .update()
        > 0;
  }

  private void upsert(Station station) {
    jdbc.sql(
            """
            insert into stations values (?, ?, ?) on conflict (key) do update
            set (listed_at, record) = (excluded.listed_at, excluded.record)
            where stations.record <> excluded.record
            """)
        .params(station.key(), SqlTime.of(clock.instant()), Json.write(station))
        .update();
  }

  private static void refuseMoreThanMost(int count) {
    if (count > MOST) {
      throw Refusal.conflict(
          "At most " + MOST + " stations can be listed, and this makes " + count + ".");
    }
  }
}
