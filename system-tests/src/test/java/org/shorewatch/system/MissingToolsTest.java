package org.shorewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script, in a copy with nothing built, on a PATH that lacks one tool. */
class MissingToolsTest {
  @ParameterizedTest
  @CsvSource({"java,JDK 17", "javac,JDK 17", "mvn,Maven", "node,Node.js"})
  void oneLineSaysWhatToInstall(String missing, String advice, @TempDir Path copy)
      throws Exception {
    Files.createDirectories(copy.resolve("scripts"));
    for (String file : List.of("shorewatch", "scripts/java.sh", "scripts/build.sh")) {
      Files.copy(Path.of("..", file), copy.resolve(file));
    }
    Path bin = Files.createDirectories(copy.resolve("bin"));
    for (String tool :
        List.of("dirname", "readlink", "sed", "java", "javac", "mvn", "node", "npm")) {
      if (!tool.equals(missing)) {
        Files.createSymbolicLink(
            bin.resolve(tool),
            tool.startsWith("java")
                ? Path.of(System.getProperty("java.home"), "bin", tool)
                : onPath(tool));
      }
    }
    var builder =
        new ProcessBuilder(onPath("bash").toString(), copy.resolve("shorewatch").toString(), "up");
    builder.environment().clear();
    builder.environment().put("PATH", bin.toString());

    Process script = builder.start();

    assertThat(new String(script.getErrorStream().readAllBytes(), UTF_8))
        .hasLineCount(1)
        .contains(advice, "Install");
    assertThat(script.getInputStream().readAllBytes()).isEmpty();
    assertThat(script.waitFor()).isEqualTo(1);
  }

  private static Path onPath(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow();
  }
}
