package org.shorewatch.procedure.incident;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class IncidentListController {
  private final JdbcClient jdbc;

  IncidentListController(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @GetMapping("/api/v1/incidents")
  Page<IncidentRecord> listIncidents(
      @RequestParam @Nullable List<IncidentRecord.State> state,
      @RequestParam(defaultValue = "") String casualty,
      @RequestParam @Nullable Origin origin,
      @RequestParam @Nullable Instant since,
      @RequestParam @Nullable Instant until,
      @RequestParam @Nullable String cursor,
      @RequestParam @Nullable Integer limit) {
    PageRequest request = PageRequest.of(cursor, limit);
    Map<String, Object> conditions = new HashMap<>();
    if (state != null && !state.isEmpty()) {
      conditions.put(
          "state = any (?)",
          state.stream().filter(Objects::nonNull).map(Json::name).toArray(String[]::new));
    }
    if (!casualty.isBlank()) {
      if (!casualty.strip().matches("[0-9]{9}")) {
        throw Refusal.badParameter("casualty", "must be nine digits, leading zeros included");
      }
      conditions.put("casualty = ?", casualty.strip());
    }
    if (origin != null) {
      conditions.put("origin = ?", Json.name(origin));
    }
    if (since != null) {
      conditions.put("opened_at >= ?", SqlTime.of(since));
    }
    if (until != null) {
      conditions.put("opened_at < ?", SqlTime.of(until));
    }
    StringBuilder sql = new StringBuilder("select record from incidents where not merged");
    conditions.keySet().forEach(condition -> sql.append(" and ").append(condition));
    List<IncidentRecord> incidents =
        jdbc.sql(sql + " and (opened_at, id) < (?, ?) order by opened_at desc, id desc limit ?")
            .params(List.copyOf(conditions.values()))
            .params(SqlTime.of(request.after().at()), request.after().id(), request.rowsToFetch())
            .query((row, n) -> Json.read(row.getString(1), IncidentRecord.class))
            .list();
    return request.page(incidents, incident -> new Cursor(incident.openedAt(), incident.id()));
  }
}
