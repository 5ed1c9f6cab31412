package org.shorewatch.decoder.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecord.Reception;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.service.database.SqlTime;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores calls after they have been published, so that the record catches up after an outage. */
@Component
final class CallArchive {
  private static final String UPSERT =
      """
      insert into calls (id, revision, heard_at, type, category, status, origin, frequency_hz,
                         sender, addressee, casualty, lat, lon, record)
      values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
      on conflict (id) do update set
        (revision, heard_at, type, category, status, sender, addressee, casualty, lat, lon, record) =
        (excluded.revision, excluded.heard_at, excluded.type, excluded.category, excluded.status,
         excluded.sender, excluded.addressee, excluded.casualty, excluded.lat, excluded.lon,
         excluded.record)
      where calls.revision <= excluded.revision
      """;

  private static final String UPSERT_SITE =
      """
      insert into call_sites (id, site, heard_at, best_snr_db, alone)
      select id, ?, heard_at, ?, ? from calls where id = ? and revision = ?
      on conflict (id, site) do update set
        (heard_at, best_snr_db, alone) = (excluded.heard_at, excluded.best_snr_db, excluded.alone)
      """;

  private final JdbcTemplate jdbc;
  private final TransactionTemplate transactions;

  CallArchive(JdbcTemplate jdbc, TransactionTemplate transactions, Subscriptions subscriptions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
    subscriptions.consumeBatches(Topics.DSC_CALLS, "decoder-archive", this::store);
  }

  void store(List<CallRecord> calls) {
    // In id order, so that two instances cannot deadlock.
    Map<String, CallRecord> latest = new TreeMap<>();
    calls.forEach(
        call -> latest.merge(call.id(), call, (a, b) -> a.revision() > b.revision() ? a : b));
    transactions.executeWithoutResult(
        transaction -> {
          jdbc.batchUpdate(UPSERT, latest.values().stream().map(CallArchive::row).toList());
          // A later revision may have lost a copy that turned out to be another call.
          jdbc.batchUpdate(
              "delete from call_sites s using calls c where s.id = c.id and c.id = ? and c.revision = ?",
              latest.values().stream()
                  .filter(call -> call.revision() > 1)
                  .map(call -> new Object[] {call.id(), call.revision()})
                  .toList());
          jdbc.batchUpdate(
              UPSERT_SITE,
              latest.values().stream().flatMap(call -> siteRows(call).stream()).toList());
        });
  }

  private static @Nullable Object[] row(CallRecord call) {
    Position position = call.position();
    return new @Nullable Object[] {
      call.id(),
      call.revision(),
      SqlTime.of(call.heardAt()),
      call.type(),
      call.category(),
      Json.name(call.status()),
      Json.name(call.origin()),
      Frequency.ofKhz(call.frequencyKhz()).hz(),
      call.from(),
      call.to(),
      call.casualty(),
      position == null ? null : position.lat(),
      position == null ? null : position.lon(),
      Json.write(call)
    };
  }

  private static List<@Nullable Object[]> siteRows(CallRecord call) {
    // PostgreSQL's text cannot hold NUL, and an odd site name must not cost the call.
    Map<String, List<Reception>> bySite =
        call.receptions().stream()
            .collect(Collectors.groupingBy(reception -> reception.site().replace('\0', '?')));
    List<@Nullable Object[]> rows = new ArrayList<>();
    bySite.forEach(
        (site, copies) -> {
          Double bestSnrDb =
              copies.stream()
                  .map(Reception::snrDb)
                  .filter(Objects::nonNull)
                  .max(Double::compare)
                  .orElse(null);
          rows.add(
              new @Nullable Object[] {
                site, bestSnrDb, bySite.size() == 1, call.id(), call.revision()
              });
        });
    return rows;
  }
}
