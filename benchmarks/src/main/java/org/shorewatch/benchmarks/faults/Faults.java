package org.shorewatch.benchmarks.faults;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.shorewatch.benchmarks.faults.Cluster.Instance;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Child;
import org.shorewatch.benchmarks.rig.Console;

/**
 * The faults. Each lasts until alerts sent during it have sounded, and returns the longest that one
 * took. What it kills stays dead until the cluster is healed.
 */
record Faults(Cluster cluster, Casualties casualties, Console console) {
  private static final int ALERTS_DURING = 3;

  /** Twice the consumers' session time-out. */
  private static final Duration PAUSE = Duration.ofSeconds(12);

  Duration kill(String service) throws IOException, InterruptedException {
    return killAll(List.of(cluster.busyInstanceOf(service)));
  }

  Duration killAll(List<Instance> instances) throws IOException, InterruptedException {
    long since = System.nanoTime();
    for (Instance instance : instances) {
      instance.process().kill();
    }
    return awaitAlarms(since, Duration.ZERO);
  }

  Duration killBroker() throws IOException, InterruptedException, ExecutionException {
    Child broker = cluster.brokers.leaderOfUrgentCalls();
    long since = System.nanoTime();
    broker.kill();
    return awaitAlarms(since, Duration.ZERO);
  }

  Duration stopDatabase(Duration outage) throws IOException, InterruptedException {
    cluster.stopDatabase();
    Duration worst = awaitAlarms(System.nanoTime(), outage);
    cluster.startDatabase();
    return worst;
  }

  Duration pause(String service) throws IOException, InterruptedException {
    Child process = cluster.busyInstanceOf(service).process();
    long since = System.nanoTime();
    process.signal("STOP");
    Duration worst = awaitAlarms(since, PAUSE);
    process.signal("CONT");
    cluster.heal();
    return worst;
  }

  Duration cutOffEdge(Duration outage) throws InterruptedException {
    long since = System.nanoTime();
    cluster.brokers.setSiteLinkCut(true);
    Thread.sleep(outage.toMillis());
    cluster.brokers.setSiteLinkCut(false);
    return awaitAlarms(since, Duration.ZERO);
  }

  /** A group can be rewound only while it is empty, so alerts wait for the restart. */
  Duration rewind(List<String> services)
      throws IOException, InterruptedException, ExecutionException {
    List<Instance> instances =
        services.stream().flatMap(service -> cluster.instancesOf(service).stream()).toList();
    long since = System.nanoTime();
    for (Instance instance : instances) {
      instance.process().stop();
    }
    cluster.brokers.rewind(services);
    cluster.heal();
    return awaitAlarms(since, Duration.ZERO);
  }

  Duration awaitAlarms(long sinceNanos, Duration atLeast) throws InterruptedException {
    Thread.sleep(atLeast.toMillis());
    Background.await("alerts", () -> sentSince(sinceNanos).size() >= ALERTS_DURING);
    List<Map.Entry<String, Long>> sent = sentSince(sinceNanos);
    Background.await(
        "alarms for " + sent.stream().map(Map.Entry::getKey).toList(),
        () -> sent.stream().allMatch(alert -> console.shown().containsKey(alert.getKey())));
    return Duration.ofNanos(
        sent.stream()
            .mapToLong(
                alert ->
                    Objects.requireNonNull(console.shown().get(alert.getKey())).nanos()
                        - alert.getValue())
            .max()
            .orElseThrow());
  }

  private List<Map.Entry<String, Long>> sentSince(long nanos) {
    return casualties.sent().entrySet().stream()
        .filter(alert -> alert.getValue() - nanos >= 0)
        .toList();
  }
}
