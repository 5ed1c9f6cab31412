package org.shorewatch.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.shorewatch.launcher.Shorewatch;

/** A {@code shorewatch} command, run as a process of its own. */
public record Command(int status, String out, String err) {
  public static Command run(Object... arguments) throws IOException, InterruptedException {
    Path out = Files.createTempFile("shorewatch", ".out");
    Path err = Files.createTempFile("shorewatch", ".err");
    Process process =
        builder(arguments).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      if (!process.waitFor(3, TimeUnit.MINUTES)) {
        throw new AssertionError(
            Arrays.toString(arguments) + " did not end: " + Files.readString(err));
      }
      return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  public static ProcessBuilder builder(Object... arguments) {
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms192m",
                "-Xmx512m",
                "-Dfile.encoding=UTF-8",
                Shorewatch.class.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(line::add);
    var builder = new ProcessBuilder(line);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder;
  }
}
