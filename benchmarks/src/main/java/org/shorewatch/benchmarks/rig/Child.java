package org.shorewatch.benchmarks.rig;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that the rig starts, kills, pauses and starts again. */
public final class Child implements AutoCloseable {
  private final ProcessBuilder builder;
  private Process process;

  public Child(List<String> command, Map<String, String> environment, Path log) throws IOException {
    builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** The start of a command line for a JVM that starts cheaply, since a dozen share the machine. */
  public static List<String> quickJava() {
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-PrintWarnings",
            "-XX:TieredStopAtLevel=1",
            "-XX:CICompilerCount=1",
            "-XX:+UseSerialGC",
            "-XX:+UseTransparentHugePages",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Xms256m",
            "-Xmx512m",
            "-Dfile.encoding=UTF-8"));
  }

  /** Such a JVM on this one's class path. */
  public static Child java(
      Class<?> main, List<String> arguments, Map<String, String> environment, Path log)
      throws IOException {
    List<String> command = quickJava();
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return new Child(command, environment, log);
  }

  public long pid() {
    return process.pid();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  public void restartIfEnded() throws IOException {
    if (!process.isAlive()) {
      process = builder.start();
    }
  }

  /** Sends a signal such as STOP or CONT. */
  public void signal(String name) throws IOException, InterruptedException {
    if (new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor()
        != 0) {
      throw new IOException("Could not send " + name + " to process " + process.pid());
    }
  }

  /** Asks it to stop, and waits. */
  public void stop() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      kill();
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
