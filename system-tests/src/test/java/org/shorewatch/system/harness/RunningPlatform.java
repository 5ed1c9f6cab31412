package org.shorewatch.system.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.shorewatch.embedded.Folders;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.platform.DataFolder;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.testing.ApiClient;

/** {@code shorewatch up} or {@code demo} in a process of its own, on a scratch folder. */
public final class RunningPlatform implements AutoCloseable {
  private static RunningPlatform shared;

  static {
    Awaitility.setDefaultTimeout(Duration.ofSeconds(90));
  }

  private final Object[] command;
  private final Path scratch;
  private final int port = FreePort.any();
  private Process process;

  private RunningPlatform(Object... command) throws IOException {
    this.command = command;
    scratch = Files.createTempDirectory("shorewatch-system");
  }

  public static RunningPlatform up() throws IOException {
    return up("");
  }

  /** With {@code settings} as its {@code shorewatch.yml}. */
  public static RunningPlatform up(String settings) throws IOException {
    var platform = new RunningPlatform("up");
    Files.writeString(Files.createDirectories(platform.data()).resolve("shorewatch.yml"), settings);
    return platform.start();
  }

  public static RunningPlatform restoredFrom(Path backup) throws IOException, InterruptedException {
    var platform = new RunningPlatform("up");
    Command restore = Command.run("restore", "--data", platform.data(), backup);
    assertThat(restore.status()).as(restore.err()).isZero();
    return platform.start();
  }

  public static RunningPlatform drill(Path scenario) throws IOException {
    return new RunningPlatform("demo", "--scenario", scenario).start();
  }

  public static RunningPlatform demo() throws IOException {
    return new RunningPlatform("demo").start();
  }

  /**
   * One platform for all the tests that neither stop it nor need it empty, since a start is slow.
   * Each such test uses identities and site names of its own. Do not close it.
   */
  public static synchronized RunningPlatform shared() throws IOException {
    if (shared == null) {
      RunningPlatform platform = up();
      Runtime.getRuntime().addShutdownHook(new Thread(platform::close));
      shared = platform;
    }
    return shared;
  }

  /** Starts it, or starts it again on the same folder and port. */
  public RunningPlatform start() throws IOException {
    process =
        Command.builder(
                Stream.concat(Stream.of(command), Stream.of("--data", data(), "--port", port))
                    .toArray())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("output").toFile())
            .start();
    try {
      await()
          .atMost(Duration.ofMinutes(5))
          .until(() -> output().contains("Kafka:") || !process.isAlive());
      assertThat(output()).as(this::log).contains("Shorewatch is ready");
    } catch (RuntimeException | AssertionError e) {
      close();
      throw e;
    }
    return this;
  }

  /** As Ctrl-C does. */
  public void stop() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      kill();
      throw new AssertionError("The platform did not stop: " + log());
    }
  }

  /** As {@code kill -9} does. */
  public void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  public Path data() {
    return scratch.resolve("data");
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + port);
  }

  public String adminPassword() {
    return read(data().resolve("admin.password")).strip();
  }

  /** The front door, with the administrator's token. */
  public ApiClient api() {
    return new ApiClient(address(), read(data().resolve("admin.token")).strip());
  }

  public KafkaSettings kafka() throws IOException {
    return KafkaSettings.at(new DataFolder(data()).running().kafka());
  }

  public void replay(String site, double frequencyKhz, Path file)
      throws IOException, InterruptedException {
    Command replay =
        Command.run("replay", "--data", data(), "--site", site, "--frequency", frequencyKhz, file);
    assertThat(replay.status()).as(replay.err()).isZero();
  }

  /** What it has printed since it was last started. */
  public String output() {
    return read(scratch.resolve("output"));
  }

  public String log() {
    return read(data().resolve("logs/shorewatch.log"));
  }

  @Override
  public void close() {
    try {
      List<String> postmaster = read(data().resolve("postgres/postmaster.pid")).lines().toList();
      kill();
      for (ProcessHandle database :
          postmaster.stream()
              .limit(1)
              .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
              .toList()) {
        database.destroy();
        await()
            .until(
                () ->
                    !database.isAlive()
                        || Files.notExists(data().resolve("postgres/postmaster.pid")));
      }
      Files.writeString(
          Files.createDirectories(Path.of("target/platform-logs"))
              .resolve(scratch.getFileName() + ".log"),
          log());
      Folders.delete(scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String read(Path file) {
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
