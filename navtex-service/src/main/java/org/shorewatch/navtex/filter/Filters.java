package org.shorewatch.navtex.filter;

import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.navtex.rules.Filter;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the operator's exclusions, through any loss of power (IEC 61097-6 §3.2.8). */
@Component
public final class Filters {
  private final JdbcClient jdbc;

  Filters(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public Filter current() {
    return jdbc.sql("select record from filter")
        .query((row, n) -> Json.read(row.getString(1), Filter.class))
        .optional()
        .orElse(Filter.NONE);
  }

  void replace(Filter filter) {
    jdbc.sql(
            "insert into filter (record) values (?) on conflict (only_row) do update set record = excluded.record")
        .param(Json.write(filter))
        .update();
  }
}
