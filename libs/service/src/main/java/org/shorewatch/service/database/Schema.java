package org.shorewatch.service.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.shorewatch.service.ServiceSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.scheduling.annotation.Scheduled;

/**
 * The service's own schema. A service starts without the database, and migrates when it returns.
 */
public final class Schema implements SmartInitializingSingleton {
  private static final Logger log = LoggerFactory.getLogger(Schema.class);

  private final DataSource database;
  private final String name;
  private final List<Runnable> waiting = new CopyOnWriteArrayList<>();
  private boolean migrated;
  private volatile boolean up;

  Schema(DataSource database, ServiceSettings settings) {
    this.database = database;
    this.name = settings.service();
  }

  public static FluentConfiguration migrations(DataSource database, String service) {
    return Flyway.configure()
        .dataSource(database)
        .schemas(service)
        .locations("db/common", "db/" + service);
  }

  /**
   * Runs once, after migration; normally that is before the service listens. Call it from a
   * constructor.
   */
  public void whenMigrated(Runnable task) {
    waiting.add(task);
  }

  /** The schema is current, and the database answered within the last few seconds. */
  public boolean isUp() {
    return up;
  }

  @Override
  public void afterSingletonsInstantiated() {
    check();
    if (!up) {
      log.warn("Starting without the database; it will be used as soon as it answers");
    }
  }

  @Scheduled(fixedDelay = 2000, initialDelay = 2000)
  synchronized void check() {
    if (!answers()) {
      up = false;
      return;
    }
    if (!migrated) {
      migrations(database, name).load().migrate();
      migrated = true;
    }
    while (!waiting.isEmpty()) {
      waiting.get(0).run();
      waiting.remove(0);
    }
    up = true;
  }

  private boolean answers() {
    try (Connection connection = database.getConnection()) {
      return connection.isValid(2);
    } catch (SQLException | RuntimeException e) {
      if (up || !migrated) {
        log.warn("The database does not answer: {}", e.getMessage());
      }
      return false;
    }
  }
}
