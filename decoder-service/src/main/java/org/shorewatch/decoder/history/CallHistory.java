package org.shorewatch.decoder.history;

import java.util.List;
import java.util.Objects;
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
import org.springframework.transaction.support.TransactionTemplate;

/** Reads stored calls. */
@Component
public final class CallHistory {
  private static final RowMapper<CallRecord> CALL =
      (row, n) -> Json.read(row.getString(1), CallRecord.class);

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;

  CallHistory(JdbcClient jdbc, TransactionTemplate transactions) {
    this.transactions = transactions;
    this.jdbc = jdbc;
  }

  public Optional<CallRecord> find(String id) {
    return jdbc.sql("select record from calls where id = ?").param(id).query(CALL).optional();
  }

  Page<CallRecord> page(CallQuery query, PageRequest request) {
    Cursor start = query.start(request.after());
    List<CallRecord> calls =
        Objects.requireNonNull(
            transactions.execute(
                transaction -> {
                  jdbc.sql(query.planning()).update();
                  return jdbc.sql(query.sql())
                      .params(query.parameters())
                      .param("afterAt", SqlTime.of(start.at()))
                      .param("afterId", start.id())
                      .param("rows", request.rowsToFetch())
                      .query(CALL)
                      .list();
                }));
    return request.page(calls, call -> new Cursor(call.heardAt(), call.id()));
  }
}
