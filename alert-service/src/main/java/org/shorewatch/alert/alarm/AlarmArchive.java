package org.shorewatch.alert.alarm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.PageRequest;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The history of alarms, which follows the topic as fast as the database allows. */
@Component
final class AlarmArchive {
  private static final RowMapper<AlarmRecord> ALARM =
      (row, n) -> Json.read(row.getString(1), AlarmRecord.class);

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;

  AlarmArchive(JdbcClient jdbc, TransactionTemplate transactions, Subscriptions subscriptions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
    subscriptions.consumeBatches(Topics.ALARMS, "alert-archive", this::store);
  }

  Optional<AlarmRecord> find(String id) {
    return jdbc.sql("select record from alarms where id = ?").param(id).query(ALARM).optional();
  }

  List<AlarmRecord> page(
      @Nullable AlarmPriority priority, boolean onlySilenced, PageRequest request) {
    return jdbc.sql(
            "select record from alarms where (raised_at, id) < (:at, :id)"
                + (priority == null ? "" : " and priority = :priority")
                + (onlySilenced ? " and silenced" : "")
                + " order by raised_at desc, id desc limit :rows")
        .param("at", SqlTime.of(request.after().at()))
        .param("id", request.after().id())
        .param("priority", priority == null ? null : Json.name(priority))
        .param("rows", request.rowsToFetch())
        .query(ALARM)
        .list();
  }

  private void store(List<AlarmRecord> batch) {
    Map<String, AlarmRecord> alarms = new TreeMap<>();
    batch.forEach(alarm -> alarms.merge(alarm.id(), alarm, AlarmRecord::mergedWith));
    transactions.executeWithoutResult(
        transaction -> {
          jdbc.sql("select record from alarms where id in (:ids) order by id for update")
              .param("ids", alarms.keySet())
              .query(ALARM)
              .list()
              .forEach(stored -> alarms.merge(stored.id(), stored, AlarmRecord::mergedWith));
          alarms.values().forEach(this::write);
        });
  }

  private void write(AlarmRecord alarm) {
    jdbc.sql(
            """
            insert into alarms (id, raised_at, priority, silenced, record) values (?, ?, ?, ?, ?)
            on conflict (id) do update
            set (raised_at, silenced, record) = (excluded.raised_at, excluded.silenced, excluded.record)
            """)
        .params(
            alarm.id(),
            SqlTime.of(alarm.raisedAt()),
            Json.name(alarm.priority()),
            alarm.state() == AlarmRecord.State.SILENCED,
            Json.write(alarm))
        .update();
  }
}
