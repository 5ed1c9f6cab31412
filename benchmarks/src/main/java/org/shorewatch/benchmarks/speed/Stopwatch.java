package org.shorewatch.benchmarks.speed;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shorewatch.benchmarks.rig.AllInOne;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Console;
import org.shorewatch.benchmarks.rig.Headland;
import org.shorewatch.benchmarks.rig.Http;
import org.shorewatch.benchmarks.rig.Samples;
import org.shorewatch.messaging.kafka.KafkaSettings;

/** Times distress alerts from their last bit at a real edge to their event at every console. */
final class Stopwatch implements AutoCloseable {
  private static final long INTERVAL_MS = 1000;

  private final Http api;
  private final KafkaSettings kafka;
  private final Headland site;
  private final List<Console> consoles = new ArrayList<>();
  private int ships;

  Stopwatch(AllInOne platform) throws IOException {
    api = platform.api();
    kafka = platform.kafka();
    site = new Headland("Headland", kafka, platform.scratch().resolve("edge"));
  }

  void connectConsoles(int total) throws InterruptedException {
    while (consoles.size() < total) {
      consoles.add(new Console(api));
    }
    Background.await("the consoles", () -> consoles.stream().allMatch(Console::isConnected));
  }

  /** One alert a second. Each alarm is silenced some alerts later, as an operator would. */
  List<String> alertFor(int seconds) throws IOException, InterruptedException {
    List<String> sent = new ArrayList<>();
    for (int i = 0; i < seconds; i++) {
      sent.add(mmsi(ships));
      site.alert(mmsi(ships++));
      Thread.sleep(INTERVAL_MS);
      Console.Shown earlier = consoles.get(0).shown().get(mmsi(ships - 5));
      if (earlier != null) {
        api.post("/api/v1/alarms/" + earlier.alarmId() + "/silence", Map.of());
      }
    }
    return sent;
  }

  /** Fails unless every console shows every one. */
  Samples delays(List<String> sent) throws InterruptedException {
    Background.await(
        "every alarm on every console",
        () -> consoles.stream().allMatch(console -> console.shown().keySet().containsAll(sent)));
    return new Samples(
        sent.stream()
            .flatMapToDouble(
                ship ->
                    consoles.stream()
                        .mapToDouble(
                            console ->
                                (Objects.requireNonNull(console.shown().get(ship)).nanos()
                                        - Objects.requireNonNull(site.lastBitNanos().get(ship)))
                                    / 1e6)));
  }

  /** The share of each service in these alerts' way to the first console. */
  String hops(List<String> sent) throws InterruptedException {
    Instant origin = Instant.now().minusNanos(System.nanoTime());
    return new Hops(kafka)
        .describe(
            sent,
            ship -> origin.plusNanos(Objects.requireNonNull(site.lastBitNanos().get(ship))),
            ship ->
                origin.plusNanos(
                    Objects.requireNonNull(consoles.get(0).shown().get(ship)).nanos()));
  }

  private static String mmsi(int ship) {
    return Integer.toString(701_000_000 + ship);
  }

  @Override
  public void close() throws IOException {
    consoles.forEach(Console::close);
    site.close();
  }
}
