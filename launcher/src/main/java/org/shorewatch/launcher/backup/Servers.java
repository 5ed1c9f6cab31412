package org.shorewatch.launcher.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.platform.DataFolder;
import org.shorewatch.messaging.kafka.KafkaSettings;

/** The Kafka and PostgreSQL that a backup is taken from or restored to. */
record Servers(KafkaSettings kafka, String jdbcUrl, String user, String password) {
  private static final String KAFKA_PROPERTY = "SPRING_KAFKA_PROPERTIES_";

  static Servers of(DataFolder folder, String kafka, String jdbcUrl) throws IOException {
    return new Servers(
        KafkaSettings.at(kafka), jdbcUrl, EmbeddedDatabase.USER, folder.databasePassword());
  }

  /** From the variables that the services take. */
  static Servers fromEnvironment(Map<String, String> variables) {
    Map<String, Object> kafka =
        new HashMap<>(
            Map.of("bootstrap.servers", required(variables, "SPRING_KAFKA_BOOTSTRAP_SERVERS")));
    variables.forEach(
        (name, value) -> {
          if (name.startsWith(KAFKA_PROPERTY)) {
            kafka.put(
                name.substring(KAFKA_PROPERTY.length()).toLowerCase(Locale.ROOT).replace('_', '.'),
                value);
          }
        });
    return new Servers(
        new KafkaSettings(kafka),
        required(variables, "SPRING_DATASOURCE_URL"),
        required(variables, "SPRING_DATASOURCE_USERNAME"),
        variables.getOrDefault("SPRING_DATASOURCE_PASSWORD", ""));
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(jdbcUrl, user, password);
  }

  private static String required(Map<String, String> variables, String name) {
    String value = variables.get(name);
    if (value == null) {
      throw new CannotProceed("With --external, set " + name + " as for the services.");
    }
    return value;
  }
}
