package org.shorewatch.launcher.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.platform.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Save a running platform to one file, without stopping the watch.")
public final class BackupCommand implements Callable<Integer> {
  @Mixin Source source = new Source();

  @Parameters(paramLabel = "FILE", description = "The new file. It holds secrets.")
  Path file = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Files.exists(file)) {
      throw new CannotProceed(file + " already exists. Choose another name.");
    }
    var folder = new DataFolder(source.data);
    Servers servers =
        source.external
            ? Servers.fromEnvironment(System.getenv())
            : Servers.of(folder, folder.running().kafka(), folder.running().database());
    List<Path> files =
        source.external
            ? List.of()
            : DataFolder.WORTH_KEEPING.stream().map(folder::resolve).filter(Files::exists).toList();
    // A temporary file has mode 600, and takes the name only when it is whole.
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".partial");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
      Contents contents = Backup.write(servers, files, out);
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, file);
      System.err.println(
          "Saved "
              + contents.tables().size()
              + " tables and "
              + contents.topics().size()
              + " topics to "
              + file
              + ".");
    } catch (SQLException e) {
      throw new CannotProceed("PostgreSQL failed, so no backup was made: " + e.getMessage());
    } finally {
      Files.deleteIfExists(draft);
    }
    return 0;
  }
}
