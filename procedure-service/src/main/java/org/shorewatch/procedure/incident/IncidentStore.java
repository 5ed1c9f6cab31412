package org.shorewatch.procedure.incident;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.service.database.SqlTime;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Loads and stores whole incidents. */
@Component
final class IncidentStore {
  private final JdbcTemplate jdbc;

  IncidentStore(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  /** Oldest first. */
  List<Incident> load(Collection<String> ids) {
    Object wanted = ids.toArray(String[]::new);
    Map<String, List<Casualty>> calls =
        jdbc
            .query(
                "select incident_id, record from incident_calls where incident_id = any (?)",
                (row, n) -> Map.entry(row.getString(1), casualty(row.getString(2))),
                wanted)
            .stream()
            .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
    return jdbc.query(
        "select id, handling, record from incidents where id = any (?) order by opened_at, id",
        (row, n) ->
            new Incident(
                row.getString(1),
                Json.read(row.getString(2), Handling.class),
                calls.getOrDefault(row.getString(1), List.of()),
                Json.read(row.getString(3), IncidentRecord.class)),
        wanted);
  }

  List<String> dueAt(Instant now) {
    return ids("select id from incidents where due_at <= ?", SqlTime.of(now));
  }

  List<String> notClosed() {
    return ids(
        "select id from incidents where not merged and state in ('open', 'acknowledged', 'cancelled')");
  }

  /** Those that hold one of the calls, or that its casualty's name could lead it to. */
  List<String> naming(List<CallRecord> calls, Instant closedSince) {
    return ids(
        """
        select distinct incident_id from incident_calls c join incidents i on i.id = incident_id
        where c.id = any (?) or (c.casualty = any (?) and (closed_at is null or closed_at >= ?))
        """,
        calls.stream().map(CallRecord::id).toArray(String[]::new),
        calls.stream().map(CallRecord::casualty).toArray(String[]::new),
        SqlTime.of(closedSince));
  }

  List<String> heardBetween(Instant from, Instant to) {
    return ids(
        "select distinct incident_id from incident_calls where heard_at between ? and ?",
        SqlTime.of(from),
        SqlTime.of(to));
  }

  /** The calls of that time that do not name their casualty in full. */
  List<Casualty> vagueBetween(Instant from, Instant to) {
    return jdbc.query(
        "select record from incident_calls where casualty is null and heard_at between ? and ?",
        (row, n) -> casualty(row.getString(1)),
        SqlTime.of(from),
        SqlTime.of(to));
  }

  void store(Incident incident, IncidentRecord record, @Nullable Instant dueAt) {
    jdbc.update(
        """
        insert into incidents values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (id) do update set
          (state, casualty, opened_at, closed_at, merged, due_at, record, handling) =
          (excluded.state, excluded.casualty, excluded.opened_at, excluded.closed_at,
           excluded.merged, excluded.due_at, excluded.record, excluded.handling)
        """,
        record.id(),
        Json.name(record.origin()),
        Json.name(record.state()),
        record.casualty(),
        SqlTime.of(record.openedAt()),
        record.closedAt() == null ? null : SqlTime.of(record.closedAt()),
        record.mergedInto() != null,
        dueAt == null ? null : SqlTime.of(dueAt),
        Json.write(record),
        Json.write(incident.handling()));
    jdbc.batchUpdate(
        """
        insert into incident_calls values (?, ?, ?, ?, ?) on conflict (id) do update set
          (incident_id, casualty, heard_at, record) =
          (excluded.incident_id, excluded.casualty, excluded.heard_at, excluded.record)
        """,
        incident.unstoredCalls(),
        500,
        (insert, call) -> {
          insert.setString(1, call.record().id());
          insert.setString(2, record.id());
          insert.setString(3, call.record().casualty());
          insert.setObject(4, SqlTime.of(call.record().heardAt()));
          insert.setString(5, Json.write(call.record()));
        });
  }

  private List<String> ids(String sql, Object... arguments) {
    return jdbc.query(sql, (row, n) -> row.getString(1), arguments);
  }

  private static Casualty casualty(String json) {
    return Casualty.of(Json.read(json, CallRecord.class)).orElseThrow();
  }
}
