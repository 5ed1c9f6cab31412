package org.shorewatch.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shorewatch.system.harness.Command;
import org.shorewatch.testing.ApiClient;

/**
 * Runs what a manifest's containers would run, as processes with its very arguments and variables.
 * Each host name gets a loopback address of its own, so that all can use the manifest's port; only
 * Linux routes those.
 */
final class Containers implements AutoCloseable {
  private final Path folder;
  private final Map<String, String> addresses = new LinkedHashMap<>();
  private final Map<String, Process> processes = new LinkedHashMap<>();

  Containers(Path folder, List<String> hosts) throws IOException {
    this.folder = folder;
    int network = new SecureRandom().nextInt(1, 255);
    hosts.forEach(host -> addresses.put(host, "127.0." + network + "." + (addresses.size() + 1)));
    Files.writeString(
        folder.resolve("hosts"),
        "127.0.0.1 localhost\n"
            + addresses.entrySet().stream()
                .map(host -> host.getValue() + " " + host.getKey() + "\n")
                .collect(Collectors.joining()));
  }

  String addressOf(String host) {
    return addresses.get(host);
  }

  void start(String host, List<String> arguments, Map<String, String> variables)
      throws IOException {
    ProcessBuilder builder = Command.builder(arguments.toArray());
    builder
        .command()
        .addAll(
            1,
            List.of(
                "-Djdk.net.hosts.file=" + folder.resolve("hosts"),
                "-Dserver.address=" + addressOf(host)));
    builder.environment().keySet().retainAll(List.of("CLASSPATH"));
    builder.environment().putAll(variables);
    processes.put(
        host,
        builder
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(host + ".log").toFile())
            .start());
  }

  ApiClient client(String host, int port, String token) {
    return new ApiClient(URI.create("http://" + addressOf(host) + ":" + port), token);
  }

  void awaitProbe(String host, int port, String path) {
    await(host + path)
        .atMost(Duration.ofMinutes(5))
        .ignoreExceptions()
        .failFast(() -> assertThat(processes.get(host).isAlive()).as(log(host)).isTrue())
        .until(() -> client(host, port, "").get(path).status() == 200);
  }

  String log(String host) throws IOException {
    return Files.readString(folder.resolve(host + ".log"));
  }

  @Override
  public void close() {
    processes.values().forEach(process -> process.destroyForcibly().onExit().join());
  }
}
