package org.shorewatch.dashboard.audit;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.access.AuditRecord;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The stored audit log. The database refuses to change or remove a row of it. */
@Component
final class AuditLog {
  private static final String SELECT =
      """
      select record from audit
      where (at, id) < (?, ?) and at >= ? and at < coalesce(?::timestamptz, 'infinity')
        and (?::text is null or actor = ?)
      order by at desc, id desc limit ?
      """;

  private final JdbcTemplate jdbc;

  AuditLog(JdbcTemplate jdbc, Subscriptions subscriptions) {
    this.jdbc = jdbc;
    subscriptions.consumeBatches(Topics.AUDIT, "audit-archive", this::append);
  }

  void append(List<AuditRecord> records) {
    jdbc.batchUpdate(
        "insert into audit values (?, ?, ?, ?) on conflict do nothing",
        records,
        records.size(),
        (row, record) -> {
          row.setString(1, record.id());
          row.setObject(2, SqlTime.of(record.at()));
          row.setString(3, record.actor());
          row.setString(4, Json.write(record));
        });
  }

  Page<AuditRecord> page(
      @Nullable String actor,
      @Nullable Instant since,
      @Nullable Instant until,
      PageRequest request) {
    return request.page(
        jdbc.query(
            SELECT,
            (row, n) -> Json.read(row.getString(1), AuditRecord.class),
            SqlTime.of(request.after().at()),
            request.after().id(),
            SqlTime.of(Objects.requireNonNullElse(since, Instant.EPOCH)),
            until == null ? null : SqlTime.of(until),
            actor,
            actor,
            request.rowsToFetch()),
        record -> new Cursor(record.at(), record.id()));
  }
}
