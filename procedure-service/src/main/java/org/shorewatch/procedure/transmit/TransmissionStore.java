package org.shorewatch.procedure.transmit;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The stored transmissions. */
@Component
final class TransmissionStore {
  private final JdbcTemplate jdbc;

  TransmissionStore(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  Optional<TransmissionRecord> find(String id) {
    return where("id = ?", id).stream().findFirst();
  }

  /** Newest first. */
  List<TransmissionRecord> orderedBetween(Instant from, Instant to) {
    return where(
        "ordered_at between ? and ? order by ordered_at desc", SqlTime.of(from), SqlTime.of(to));
  }

  List<TransmissionRecord> dueAt(Instant now) {
    return where("due_at <= ?", SqlTime.of(now));
  }

  Page<TransmissionRecord> page(@Nullable String incidentId, PageRequest request) {
    return request.page(
        where(
            "(?::text is null or incident_id = ?) and (drafted_at, id) < (?, ?) order by drafted_at desc, id desc limit ?",
            incidentId,
            incidentId,
            SqlTime.of(request.after().at()),
            request.after().id(),
            request.rowsToFetch()),
        transmission -> new Cursor(transmission.draft().at(), transmission.id()));
  }

  void store(TransmissionRecord record) {
    jdbc.update(
        """
        insert into transmissions values (?, ?, ?, ?, ?, ?) on conflict (id) do update set
          (ordered_at, due_at, record) = (excluded.ordered_at, excluded.due_at, excluded.record)
        """,
        record.id(),
        SqlTime.of(record.draft().at()),
        record.draft().incidentId(),
        record.orderedAt() == null ? null : SqlTime.of(record.orderedAt()),
        record.dueAt() == null ? null : SqlTime.of(record.dueAt()),
        Json.write(record));
  }

  private List<TransmissionRecord> where(String condition, @Nullable Object... arguments) {
    return jdbc.query(
        "select record from transmissions where " + condition,
        (row, n) -> Json.read(row.getString(1), TransmissionRecord.class),
        arguments);
  }
}
