package org.shorewatch.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.platform.Services;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;

/**
 * Writes one consistent view of the database, and the state that lives only in Kafka, while the
 * watch goes on.
 */
final class Backup {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private Backup() {}

  static Contents write(Servers servers, List<Path> files, OutputStream out)
      throws IOException, SQLException, InterruptedException {
    List<Topic<?>> topics = Topics.ALL.stream().filter(Topic::isCompacted).toList();
    try (Connection connection = servers.connect();
        var zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      var tables = new Tables(connection);
      Map<String, String> versions = tables.versions(Services.names());
      if (versions.isEmpty()) {
        throw new CannotProceed(
            "The database has no Shorewatch schema, so there is nothing to back up.");
      }
      var contents =
          new Contents(
              Contents.FORMAT,
              Instant.now(),
              versions,
              tables.names(versions.keySet()),
              topics.stream().map(Topic::name).toList(),
              files.stream().map(file -> String.valueOf(file.getFileName())).toList());
      zip.putNextEntry(new ZipEntry(Contents.ENTRY));
      zip.write(Json.write(contents).getBytes(UTF_8));
      for (String table : contents.tables()) {
        zip.putNextEntry(new ZipEntry("tables/" + table));
        tables.copyOut(table, zip);
      }
      for (Topic<?> topic : topics) {
        zip.putNextEntry(new ZipEntry("topics/" + topic.name()));
        for (String json : latest(servers, topic).values()) {
          zip.write((json + "\n").getBytes(UTF_8));
        }
      }
      for (Path file : files) {
        zip.putNextEntry(new ZipEntry("files/" + file.getFileName()));
        Files.copy(file, zip);
      }
      return contents;
    }
  }

  private static <T> Map<String, String> latest(Servers servers, Topic<T> topic)
      throws InterruptedException {
    Map<String, String> latest = new ConcurrentHashMap<>();
    try (var publisher = new Publisher(servers.kafka());
        var subscriptions = new Subscriptions(servers.kafka(), publisher, "")) {
      subscriptions.follow(
          topic,
          Subscriptions.EVERYTHING,
          delivery ->
              latest.compute(
                  delivery.key(),
                  (key, old) -> delivery.value() == null ? null : Json.write(delivery.value())));
      subscriptions.start();
      Instant deadline = Instant.now().plus(PATIENCE);
      while (!subscriptions.isReady()) {
        if (Instant.now().isAfter(deadline)) {
          throw new CannotProceed(
              servers.kafka()
                  + " did not give the topic "
                  + topic.name()
                  + ", so no backup was made.");
        }
        Thread.sleep(50);
      }
    }
    return latest;
  }
}
