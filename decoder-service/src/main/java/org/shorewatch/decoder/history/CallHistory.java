package org.shorewatch.decoder.history;

import java.util.List;
import java.util.Optional;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads stored calls. */
@Component
public final class CallHistory {
  private static final RowMapper<CallRecord> CALL =
      (row, n) -> Json.read(row.getString(1), CallRecord.class);

  private final JdbcClient jdbc;

  CallHistory(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public Optional<CallRecord> find(String id) {
    return jdbc.sql("select record from calls where id = ?").param(id).query(CALL).optional();
  }

  Page<CallRecord> page(CallQuery query, PageRequest request) {
    List<CallRecord> calls =
        jdbc.sql(query.sql())
            .params(query.parameters())
            .param("afterAt", SqlTime.of(request.after().at()))
            .param("afterId", request.after().id())
            .param("rows", request.rowsToFetch())
            .query(CALL)
            .list();
    return request.page(calls, call -> new Cursor(call.heardAt(), call.id()));
  }
}
