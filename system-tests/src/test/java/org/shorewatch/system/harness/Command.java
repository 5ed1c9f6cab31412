package org.shorewatch.system.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.shorewatch.benchmarks.rig.Child;
import org.shorewatch.launcher.Shorewatch;
import org.shorewatch.testing.TestData;

/** A {@code shorewatch} command, run as a process of its own. */
public record Command(int status, String out, String err) {
  public static Command run(Object... arguments) throws IOException, InterruptedException {
    return runWith(Map.of(), arguments);
  }

  public static Command runWith(Map<String, String> variables, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder = builder(arguments);
    builder.environment().putAll(variables);
    Path out = Files.createTempFile("shorewatch", ".out");
    Path err = Files.createTempFile("shorewatch", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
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
    List<String> line = Child.quickJava();
    line.add(Shorewatch.class.getName());
    Arrays.stream(arguments).map(Object::toString).forEach(line::add);
    var builder = new ProcessBuilder(line);
    builder.environment().put("CLASSPATH", productClassPath());
    return builder;
  }

  /** Without libs/testing, whose log set-up would displace the product's. */
  private static String productClassPath() {
    String testing = TestData.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !Path.of(entry).equals(Path.of(testing)))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
