package org.shorewatch.launcher.backup;

import java.nio.file.Path;
import org.shorewatch.launcher.platform.DataFolder;
import picocli.CommandLine.Option;

/** The options that say which platform is meant. */
final class Source {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The platform's folder (default: ${DEFAULT-VALUE}).")
  Path data = Path.of(DataFolder.DEFAULT);

  @Option(
      names = "--external",
      description = "Use the Kafka and PostgreSQL that the services' SPRING_* variables name.")
  boolean external;
}
