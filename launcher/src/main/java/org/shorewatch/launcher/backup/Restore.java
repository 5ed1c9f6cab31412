package org.shorewatch.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.platform.DataFolder;
import org.shorewatch.launcher.platform.Services;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.TopicSetup;
import org.shorewatch.service.database.Schema;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * Loads a backup into empty servers, at its own schema versions; the services migrate from there.
 */
final class Restore implements AutoCloseable {
  private final ZipFile zip;
  private final Contents contents;

  private Restore(ZipFile zip) throws IOException {
    this.zip = zip;
    for (ZipEntry entry : zip.stream().toList()) {
      requireIntact(entry);
    }
    try (InputStream in = open(Contents.ENTRY)) {
      contents = Json.read(new String(in.readAllBytes(), UTF_8), Contents.class);
    }
    if (contents.format() > Contents.FORMAT
        || !Services.names().containsAll(contents.versions().keySet())) {
      throw new CannotProceed(
          zip.getName()
              + " was made by a later release of Shorewatch. Restore it with that release or a newer one.");
    }
  }

  /** Reads the whole file first, so that a damaged one changes nothing. */
  static Restore from(Path file) throws IOException {
    try {
      return new Restore(new ZipFile(file.toFile()));
    } catch (ZipException e) {
      throw new CannotProceed(file + " is not a whole Shorewatch backup: " + e.getMessage() + ".");
    }
  }

  Contents contents() {
    return contents;
  }

  void into(Servers servers) throws IOException, SQLException, InterruptedException {
    try (Connection connection = servers.connect()) {
      if (!new Tables(connection).versions(Services.names()).isEmpty()) {
        throw new CannotProceed(
            "The database already holds Shorewatch's schemas. Restore into an empty one, before starting the services.");
      }
    }
    var database =
        new DriverManagerDataSource(servers.jdbcUrl(), servers.user(), servers.password());
    contents
        .versions()
        .forEach(
            (schema, version) ->
                Schema.migrations(database, schema).target(version).load().migrate());
    try (Connection connection = servers.connect()) {
      var tables = new Tables(connection);
      // Names come from the database, never from the file.
      List<String> names = tables.names(contents.versions().keySet());
      if (!names.containsAll(contents.tables())) {
        throw new CannotProceed(
            "The backup has tables that its schema versions do not: "
                + contents.tables().stream().filter(table -> !names.contains(table)).toList());
      }
      tables.prepareForCopyIn(names);
      for (String table : names.stream().filter(contents.tables()::contains).toList()) {
        try (InputStream in = open("tables/" + table)) {
          tables.copyIn(table, in);
        }
      }
      tables.finishCopyIn(names);
    }
    TopicSetup.ensure(servers.kafka());
    try (var publisher = new Publisher(servers.kafka())) {
      for (String topic : contents.topics()) {
        publish(Topics.named(topic), publisher);
      }
    }
  }

  void filesInto(DataFolder folder) throws IOException {
    for (String name :
        DataFolder.WORTH_KEEPING.stream().filter(contents.files()::contains).toList()) {
      Path file =
          Files.createFile(
              folder.resolve(name),
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      try (InputStream in = open("files/" + name)) {
        Files.write(file, in.readAllBytes());
      }
    }
  }

  private <T> void publish(Topic<T> topic, Publisher publisher) throws IOException {
    try (var lines =
        new BufferedReader(new InputStreamReader(open("topics/" + topic.name()), UTF_8))) {
      Publisher.await(
          lines.lines().map(json -> publisher.send(topic, Json.read(json, topic.type()))).toList());
    }
  }

  private void requireIntact(ZipEntry entry) throws IOException {
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " is damaged");
      }
    }
  }

  private InputStream open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    return zip.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
