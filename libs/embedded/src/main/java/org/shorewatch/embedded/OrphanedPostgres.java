package org.shorewatch.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A server that outlived the killed JVM which started it, and still holds the data folder. */
final class OrphanedPostgres {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private OrphanedPostgres() {}

  static void stop(Path data) throws IOException, InterruptedException {
    Path pidFile = data.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> orphan = find(Files.readAllLines(pidFile), data);
    orphan.ifPresent(ProcessHandle::destroy);
    Instant deadline = Instant.now().plus(PATIENCE);
    while (orphan.isPresent() && orphan.get().isAlive() && Files.exists(pidFile)) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException(
            "PostgreSQL (process "
                + orphan.get().pid()
                + ") still holds "
                + data
                + "; close its clients or stop it.");
      }
      Thread.sleep(50);
    }
    // What is left names a dead process, or another one that has its id by now.
    Files.deleteIfExists(pidFile);
  }

  /** Process ids are reused, so the process must also be a server on this very folder. */
  private static Optional<ProcessHandle> find(List<String> pidFile, Path data) throws IOException {
    if (pidFile.size() < 2 || !pidFile.get(0).matches("[0-9]{1,10}")) {
      return Optional.empty();
    }
    Path served = Path.of(pidFile.get(1));
    if (!Files.exists(served) || !Files.isSameFile(served, data)) {
      return Optional.empty();
    }
    return ProcessHandle.of(Long.parseLong(pidFile.get(0)))
        .filter(
            process ->
                process
                    .info()
                    .commandLine()
                    .filter(line -> line.contains("postgres") && line.contains(served.toString()))
                    .isPresent());
  }
}
