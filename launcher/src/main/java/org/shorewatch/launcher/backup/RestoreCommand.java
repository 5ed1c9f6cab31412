package org.shorewatch.launcher.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.Folders;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.platform.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = "Load a backup into a new data folder, or into empty external servers.")
public final class RestoreCommand implements Callable<Integer> {
  @Mixin Source source = new Source();

  @Parameters(paramLabel = "FILE", description = "The backup.")
  Path file = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Restore restore = Restore.from(file)) {
      if (source.external) {
        restore.into(Servers.fromEnvironment(System.getenv()));
      } else {
        intoFolder(restore, new DataFolder(source.data).root());
      }
      System.err.println(
          "Restored the watch as it was at "
              + restore.contents().takenAt()
              + ". It can be started now.");
    } catch (SQLException | FlywayException e) {
      throw new CannotProceed("The backup was not restored: " + e.getMessage());
    }
    return 0;
  }

  /** The folder gets its name last, so that half a restore can never be started. */
  private static void intoFolder(Restore restore, Path target)
      throws IOException, SQLException, InterruptedException {
    if (Files.exists(target)) {
      try (Stream<Path> present = Files.list(target)) {
        if (present.findAny().isPresent()) {
          throw new CannotProceed(target + " is not empty. Restore into a new folder with --data.");
        }
      }
    }
    Path draft =
        Files.createTempDirectory(
            Files.createDirectories(target.getParent()), target.getFileName() + ".restoring");
    try {
      var folder = new DataFolder(draft);
      restore.filesInto(folder);
      try (EmbeddedKafka kafka = EmbeddedKafka.start(folder.resolve("kafka"), FreePort.any());
          EmbeddedDatabase database =
              EmbeddedDatabase.start(
                  folder.resolve("postgres"), FreePort.any(), folder.databasePassword())) {
        restore.into(Servers.of(folder, kafka.bootstrapServers(), database.jdbcUrl()));
      }
      Files.deleteIfExists(target);
      Files.move(draft, target);
    } finally {
      Folders.delete(draft);
    }
  }
}
