package org.shorewatch.launcher.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Copies the services' tables out and in, within the connection's one transaction. */
final class Tables {
  private final Connection connection;
  private final JdbcClient jdbc;

  Tables(Connection connection) throws SQLException {
    this.connection = connection;
    connection.setAutoCommit(false);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
  }

  /** The last migration of each of these schemas that exists. */
  Map<String, String> versions(Collection<String> schemas) {
    Map<String, String> versions = new TreeMap<>();
    for (String schema : schemas) {
      String history = schema + ".flyway_schema_history";
      if (jdbc.sql("select to_regclass(?) is not null")
          .param(history)
          .query(Boolean.class)
          .single()) {
        jdbc.sql(
                "select version from "
                    + history
                    + " where success and version is not null order by installed_rank desc limit 1")
            .query(String.class)
            .optional()
            .ifPresent(version -> versions.put(schema, version));
      }
    }
    return versions;
  }

  /** Quoted as SQL needs, each after those that it refers to. */
  List<String> names(Collection<String> schemas) {
    return jdbc.sql(
            """
            with recursive depths (relation, depth) as (
              select c.oid, 0 from pg_class c join pg_namespace n on n.oid = c.relnamespace
              where c.relkind = 'r' and n.nspname = any(?::text[]) and c.relname <> 'flyway_schema_history'
              union
              select conrelid, depth + 1 from depths join pg_constraint on confrelid = relation
              where conrelid <> confrelid and depth < 20)
            select relation::regclass::text from depths group by relation order by max(depth), 1
            """)
        .param(schemas.toArray(String[]::new))
        .query((row, n) -> row.getString(1))
        .list();
  }

  void copyOut(String table, OutputStream out) throws SQLException, IOException {
    connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy " + table + " to stdout", out);
  }

  /**
   * Removes the rows that migrations put in, and keeps triggers from acting on the old rows again.
   */
  void prepareForCopyIn(List<String> tables) {
    tables.forEach(table -> jdbc.sql("alter table " + table + " disable trigger user").update());
    if (!tables.isEmpty()) {
      jdbc.sql("truncate " + String.join(", ", tables)).update();
    }
  }

  void copyIn(String table, InputStream in) throws SQLException, IOException {
    connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + table + " from stdin", in);
  }

  void finishCopyIn(List<String> tables) throws SQLException {
    for (String table : tables) {
      List<String> statements =
          jdbc.sql(
                  """
              select format('select setval(%L, max(%I)) from %s', sequence, attname, attrelid::regclass)
              from pg_attribute, pg_get_serial_sequence(attrelid::regclass::text, attname) sequence
              where attrelid = ?::regclass and attnum > 0 and not attisdropped and sequence is not null
              """)
              .param(table)
              .query((row, n) -> row.getString(1))
              .list();
      statements.forEach(statement -> jdbc.sql(statement).query().listOfRows());
      jdbc.sql("alter table " + table + " enable trigger user").update();
      jdbc.sql("analyze " + table).update();
    }
    connection.commit();
  }
}
