package org.shorewatch.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.launcher.platform.Logs;

/**
 * One Kafka node as a process: its folder, the cluster's id, then settings as {@code name=value}.
 */
public final class Broker {
  private Broker() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Logs.toTerminal();
    Map<String, String> settings =
        Arrays.stream(arguments)
            .skip(2)
            .map(setting -> setting.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    EmbeddedKafka.start(
        Path.of(arguments[0]), 0, settings, List.of("--cluster-id=" + arguments[1]));
    Thread.currentThread().join();
  }
}
