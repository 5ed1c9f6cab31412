package org.shorewatch.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.jspecify.annotations.Nullable;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.Folders;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TopicSetup;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * Real Kafka and PostgreSQL for the tests of one JVM: containers when a Docker engine answers, else
 * embedded. Each starts on first use.
 */
public final class TestServers {
  public static final String SECRET = "a-secret-for-tests-only-0123456789abcdef";
  public static final String DATABASE_PASSWORD = "for-tests-only";

  private static final boolean DOCKER = DockerClientFactory.instance().isDockerAvailable();
  private static final Deque<AutoCloseable> running = new ArrayDeque<>();
  private static @Nullable String kafka;
  private static @Nullable String jdbcUrl;
  private static @Nullable Publisher publisher;

  static {
    Awaitility.setDefaultTimeout(Duration.ofSeconds(90));
    Runtime.getRuntime().addShutdownHook(new Thread(TestServers::stop));
  }

  private TestServers() {}

  /** The bootstrap servers of a broker that has every topic. */
  public static synchronized String kafka() throws IOException, InterruptedException {
    if (kafka == null) {
      if (DOCKER) {
        KafkaContainer container = keep(new KafkaContainer("apache/kafka:4.1.0"));
        container.start();
        kafka = container.getBootstrapServers();
      } else {
        kafka = keep(EmbeddedKafka.start(scratch(), FreePort.any())).bootstrapServers();
      }
      TopicSetup.ensure(KafkaSettings.at(kafka));
    }
    return kafka;
  }

  public static synchronized String jdbcUrl() throws IOException, InterruptedException {
    if (jdbcUrl == null) {
      if (DOCKER) {
        PostgreSQLContainer container =
            keep(
                new PostgreSQLContainer("postgres:17")
                    .withUsername(EmbeddedDatabase.USER)
                    .withPassword(DATABASE_PASSWORD));
        container.start();
        jdbcUrl = container.getJdbcUrl();
      } else {
        jdbcUrl =
            keep(EmbeddedDatabase.start(
                    scratch().resolve("postgres"), FreePort.any(), DATABASE_PASSWORD))
                .jdbcUrl();
      }
    }
    return jdbcUrl;
  }

  /** What a service needs to run against these servers, on a free port. */
  public static Map<String, Object> serviceSettings() throws IOException, InterruptedException {
    return Map.of(
        "spring.kafka.bootstrap-servers",
        kafka(),
        "spring.datasource.url",
        jdbcUrl(),
        "spring.datasource.username",
        EmbeddedDatabase.USER,
        "spring.datasource.password",
        DATABASE_PASSWORD,
        "shorewatch.secret",
        SECRET,
        "server.address",
        "127.0.0.1",
        "server.port",
        0);
  }

  public static synchronized Publisher publisher() throws IOException, InterruptedException {
    if (publisher == null) {
      publisher = keep(new Publisher(KafkaSettings.at(kafka())));
    }
    return publisher;
  }

  /** A list that holds every record of the topic, past and future. */
  public static synchronized <T> List<T> recordsOf(Topic<T> topic)
      throws IOException, InterruptedException {
    List<T> records = new CopyOnWriteArrayList<>();
    Subscriptions subscriptions =
        keep(new Subscriptions(KafkaSettings.at(kafka()), publisher(), ""));
    subscriptions.follow(
        topic,
        Subscriptions.EVERYTHING,
        delivery -> {
          if (delivery.value() != null) {
            records.add(delivery.value());
          }
        });
    subscriptions.start();
    return records;
  }

  private static Path scratch() throws IOException {
    Path folder = Files.createTempDirectory("shorewatch-test");
    running.push(() -> Folders.delete(folder));
    return folder;
  }

  private static <T extends AutoCloseable> T keep(T server) {
    running.push(server);
    return server;
  }

  private static synchronized void stop() {
    for (AutoCloseable server : running) {
      try {
        server.close();
      } catch (Exception e) {
        System.err.println("A test server did not stop cleanly: " + e);
      }
    }
  }
}
