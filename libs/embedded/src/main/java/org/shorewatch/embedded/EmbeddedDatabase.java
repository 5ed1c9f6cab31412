package org.shorewatch.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.postgresql.PGConnection;

/** A durable PostgreSQL server on loopback that demands a password, run as a child of this JVM. */
public final class EmbeddedDatabase implements AutoCloseable {
  public static final String USER = "postgres";

  private final EmbeddedPostgres server;

  private EmbeddedDatabase(EmbeddedPostgres server) {
    this.server = server;
  }

  /** The caller must be the folder's only user: a server already running on it is stopped. */
  public static EmbeddedDatabase start(Path folder, int port, String password)
      throws IOException, InterruptedException {
    Path data = folder.toAbsolutePath().normalize();
    try {
      if (!Files.exists(data)) {
        create(data, password);
      }
      OrphanedPostgres.stop(data);
      var database =
          new EmbeddedDatabase(builder(data, port).setConnectConfig("password", password).start());
      database.requireDurable();
      return database;
    } catch (SQLException | IllegalStateException e) {
      throw new IOException("PostgreSQL did not start on " + data + ": " + e.getMessage(), e);
    }
  }

  /** The folder appears under its name only when whole, so a kill cannot leave half of one. */
  private static void create(Path data, String password)
      throws IOException, SQLException, InterruptedException {
    Path draft = data.resolveSibling(data.getFileName() + ".new");
    OrphanedPostgres.stop(draft);
    Folders.delete(draft);
    try (EmbeddedPostgres server = builder(draft, FreePort.any()).start();
        Connection connection = server.getPostgresDatabase().getConnection()) {
      connection
          .unwrap(PGConnection.class)
          .alterUserPassword(USER, password.toCharArray(), "scram-sha-256");
      Files.writeString(draft.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
    }
    Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
  }

  private static EmbeddedPostgres.Builder builder(Path data, int port) {
    return EmbeddedPostgres.builder()
        .setOverrideWorkingDirectory(programFolder(data).toFile())
        .setDataDirectory(data)
        .setCleanDataDirectory(false)
        .setRegisterShutdownHook(false)
        .setPort(port)
        .setPGStartupWait(Duration.ofMinutes(2))
        .setLocaleConfig("locale", "C")
        .setLocaleConfig("locale-provider", "builtin")
        .setLocaleConfig("builtin-locale", "C.UTF-8")
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "''")
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on");
  }

  /**
   * Not the temporary folder, which is shared with other users and cleaned under a running server.
   */
  private static Path programFolder(Path data) {
    Path home = Path.of(System.getProperty("user.home"));
    return Files.isWritable(home)
        ? home.resolve(".cache/shorewatch/postgres")
        : data.resolveSibling("postgres-programs");
  }

  private void requireDurable() throws SQLException, IOException {
    try (Connection connection = server.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement();
        ResultSet result =
            statement.executeQuery(
                "select current_setting('fsync') = 'on' and current_setting('synchronous_commit') = 'on'")) {
      if (result.next() && result.getBoolean(1)) {
        return;
      }
    }
    close();
    throw new IOException("PostgreSQL started without fsync, so it could lose calls");
  }

  public int port() {
    return server.getPort();
  }

  public String jdbcUrl() {
    return "jdbc:postgresql://127.0.0.1:" + port() + "/postgres";
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
