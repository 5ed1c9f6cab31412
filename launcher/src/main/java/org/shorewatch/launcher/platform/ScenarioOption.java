package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.simulator.scenario.Scenario;
import org.shorewatch.simulator.scenario.ScenarioFile;
import picocli.CommandLine.Option;

/** The option that {@code demo} and {@code simulate} share. */
final class ScenarioOption {
  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "A drill of your own, in place of the western English Channel.")
  @Nullable Path file;

  Scenario read() {
    try {
      return file == null ? ScenarioFile.builtIn() : ScenarioFile.read(file);
    } catch (IOException e) {
      throw new CannotProceed(String.valueOf(e.getMessage()));
    }
  }
}
