package org.shorewatch.benchmarks.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.Folders;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.platform.DataFolder;
import org.shorewatch.messaging.kafka.KafkaSettings;

/**
 * {@code ./shorewatch up} on a scratch folder, started by the script so that it runs as users run
 * it.
 */
public final class AllInOne implements AutoCloseable {
  private final Path scratch = Files.createTempDirectory("shorewatch-benchmark");
  private final DataFolder folder;
  private final int port = FreePort.any();
  private final Child process;
  private Duration startUp = Duration.ZERO;

  public AllInOne() throws IOException, InterruptedException {
    this(null);
  }

  /** On a data folder that is kept, if one is given. */
  public AllInOne(@Nullable Path data) throws IOException, InterruptedException {
    folder = new DataFolder(data == null ? scratch.resolve("data") : data);
    long started = System.nanoTime();
    process =
        new Child(
            List.of(
                System.getenv().getOrDefault("SHOREWATCH", "./shorewatch"),
                "up",
                "--data",
                folder.root().toString(),
                "--port",
                Integer.toString(port)),
            // Otherwise a full collection may leave a twentieth of the heap as dead space.
            Map.of(
                "JAVA_OPTS",
                System.getenv().getOrDefault("JAVA_OPTS", "")
                    + " -XX:MarkSweepAlwaysCompactCount=1"),
            scratch.resolve("output"));
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    awaitReady(started);
  }

  public void killAndRestart() throws IOException, InterruptedException {
    process.kill();
    long started = System.nanoTime();
    process.restartIfEnded();
    awaitReady(started);
  }

  /** Of the latest start, until readiness answered 200. */
  public Duration startUp() {
    return startUp;
  }

  public Path scratch() {
    return scratch;
  }

  public KafkaSettings kafka() throws IOException {
    return KafkaSettings.at(folder.running().kafka());
  }

  public Connection database() throws IOException, SQLException {
    return DriverManager.getConnection(
        folder.running().database(), EmbeddedDatabase.USER, folder.databasePassword());
  }

  public Http api() throws IOException {
    return Http.bearer(port, Files.readString(folder.resolve("admin.token")).strip());
  }

  public Http metrics() throws IOException {
    return Http.bearer(port, Files.readString(folder.resolve("metrics.token")).strip());
  }

  /**
   * The JVM and PostgreSQL together, as Linux's proportional set size, which counts shared pages
   * once.
   */
  public long memoryMb() throws IOException {
    long postmaster =
        Long.parseLong(Files.readAllLines(folder.resolve("postgres/postmaster.pid")).get(0));
    Stream<Long> backends =
        ProcessHandle.of(postmaster).stream()
            .flatMap(ProcessHandle::children)
            .map(ProcessHandle::pid);
    return Stream.concat(Stream.of(process.pid(), postmaster), backends)
            .mapToLong(AllInOne::proportionalKb)
            .sum()
        / 1024;
  }

  /** What a full collection leaves of the heap. */
  public long liveHeapMb() throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.run")
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    return Math.round(
        metrics().metric("jvm_memory_used_bytes{area=\"heap\",id=\"Tenured Gen\"") / (1 << 20));
  }

  private static long proportionalKb(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc/" + pid + "/smaps_rollup")).stream()
          .filter(line -> line.startsWith("Pss:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private void awaitReady(long startedNanos) throws IOException, InterruptedException {
    Background.await("the platform", () -> !process.isAlive() || Http.isReady(port));
    if (!process.isAlive()) {
      throw new IOException(Files.readString(scratch.resolve("output")));
    }
    startUp = Duration.ofNanos(System.nanoTime() - startedNanos);
  }

  @Override
  public synchronized void close() {
    try {
      process.stop();
      Folders.delete(scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
