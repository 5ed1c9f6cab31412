package org.shorewatch.benchmarks.speed;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.shorewatch.benchmarks.rig.AllInOne;
import org.shorewatch.benchmarks.rig.Samples;
import org.shorewatch.benchmarks.rig.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "load",
    description =
        "A whole coast's traffic and 50 consoles; then ten times the rate, and a flooding site.")
public final class LoadBenchmark implements Callable<Integer> {

  private static final int CONSOLES = 50;
  private static final int STEP_SECONDS = 10;
  private static final int PATIENCE_STEPS = 15;
  private static final int WARM_UP_SECONDS = 40;

  @Option(names = "--seconds", description = "Of steady load (default: ${DEFAULT-VALUE}).")
  int seconds = 600;

  @Option(
      names = "--rate",
      description = "Bursts a second of steady load (default: ${DEFAULT-VALUE}).")
  int rate = Coast.USUAL_RATE;

  @Option(names = "--surge-seconds", description = "Of each overload (default: ${DEFAULT-VALUE}).")
  int surgeSeconds = 60;

  private final Verdicts verdicts = new Verdicts();

  /** Alerts sent in a stretch, and at each step the longest wait of any reader's records. */
  private record Stretch(List<String> alerts, List<Double> lagSeconds) {
    double worstLag() {
      return Collections.max(lagSeconds);
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    try (var platform = new AllInOne();
        var stopwatch = new Stopwatch(platform);
        var coast = new Coast(platform.kafka())) {
      stopwatch.connectConsoles(CONSOLES);
      coast.send(rate, false);
      stopwatch.alertFor(WARM_UP_SECONDS);
      steady(platform, stopwatch, coast);
      surge("ten times the rate", false, platform, stopwatch, coast);
      surge("one site flooding", true, platform, stopwatch, coast);
    }
    return verdicts.exitStatus();
  }

  private void steady(AllInOne platform, Stopwatch stopwatch, Coast coast)
      throws IOException, InterruptedException, SQLException {
    Stretch first = run(seconds / 2, platform, stopwatch);
    long heapMb = platform.liveHeapMb();
    Stretch second = run(seconds / 2, platform, stopwatch);
    List<String> alerts = new ArrayList<>(first.alerts());
    alerts.addAll(second.alerts());
    Samples delays = stopwatch.delays(alerts);
    verdicts.check(
        delays.percentile(99) < 250,
        "%d bursts a second for %d s: distress %s (target p99 250)",
        rate,
        seconds,
        delays);

    verdicts.check(
        second.worstLag() < 2,
        "longest wait in Kafka: %.2f s in the first half, %.2f s in the second (target 2)",
        first.worstLag(),
        second.worstLag());
    long lastHeapMb = platform.liveHeapMb();
    verdicts.check(
        lastHeapMb < heapMb * 1.05,
        "live heap: %d MB at half time, %d MB at the end (target: within 5%%); memory %d MB",
        heapMb,
        lastHeapMb,
        platform.memoryMb());
    drain(platform, coast);
    verdicts.note("%s", stopwatch.hops(alerts));
  }

  private void surge(
      String name, boolean oneSite, AllInOne platform, Stopwatch stopwatch, Coast coast)
      throws IOException, InterruptedException, SQLException {
    long before = coast.bursts();
    long started = System.nanoTime();
    coast.send(10 * Coast.USUAL_RATE, oneSite);
    Stretch stretch = run(surgeSeconds, platform, stopwatch);
    double sent = (coast.bursts() - before) * 1e9 / (System.nanoTime() - started);
    coast.send(0, false);
    Samples delays = stopwatch.delays(stretch.alerts());
    // Going first means not waiting behind whatever backlog there is.
    verdicts.check(
        delays.percentile(99) < 1000,
        "%s (%.0f bursts a second): distress %s (target p99 1000); other records waited up to %.1f s",
        name,
        sent,
        delays,
        stretch.worstLag());
    drain(platform, coast);
    verdicts.note("%s", stopwatch.hops(stretch.alerts()));
  }

  private void drain(AllInOne platform, Coast coast)
      throws IOException, InterruptedException, SQLException {
    coast.send(0, false);
    Thread.sleep(500);
    Set<String> sent = coast.ships();
    try (Connection database = platform.database()) {
      Set<String> ships = storedShips(database);
      for (int idle = 0; idle < PATIENCE_STEPS && !ships.containsAll(sent); idle++) {
        Thread.sleep(2000);
        idle = ships.addAll(storedShips(database)) ? 0 : idle;
      }
      Map<Boolean, List<String>> wasSent =
          storedShips(database).stream().collect(Collectors.partitioningBy(sent::contains));
      int stored = wasSent.getOrDefault(true, List.of()).size();
      List<String> invented = wasSent.getOrDefault(false, List.of());
      verdicts.check(
          stored == sent.size(),
          "%d of the %d routine calls so far are stored",
          stored,
          sent.size());
      verdicts.check(invented.isEmpty(), "ok calls from ships that sent none: %s", invented);
    }
    verdicts.note("live heap: %d MB", platform.liveHeapMb());
  }

  private static Set<String> storedShips(Connection database) throws SQLException {
    Set<String> ships = new HashSet<>();
    try (Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "select sender from decoder.calls where status = 'ok' and type = 'test'")) {
      while (rows.next()) {
        ships.add(rows.getString(1));
      }
    }
    return ships;
  }

  private static Stretch run(int seconds, AllInOne platform, Stopwatch stopwatch)
      throws IOException, InterruptedException {
    var stretch = new Stretch(new ArrayList<>(), new ArrayList<>());
    for (int done = 0; done < seconds; done += STEP_SECONDS) {
      stretch.alerts().addAll(stopwatch.alertFor(STEP_SECONDS));
      stretch.lagSeconds().add(platform.metrics().metric("shorewatch_reader_lag_seconds"));
    }
    return stretch;
  }
}
