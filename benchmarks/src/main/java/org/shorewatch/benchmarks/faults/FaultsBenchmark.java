package org.shorewatch.benchmarks.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Console;
import org.shorewatch.benchmarks.rig.Http;
import org.shorewatch.benchmarks.rig.Verdicts;
import org.shorewatch.embedded.Folders;
import org.shorewatch.launcher.platform.Services;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "faults",
    description =
        "Break a cluster in one way after another under known distress alerts, and count what was lost.")
public final class FaultsBenchmark implements Callable<Integer> {
  private static final Duration RECOVERY = Duration.ofSeconds(15);

  /** Pairs only where the short run makes one instance take over from the other. */
  private static final List<String> FEWEST =
      List.of("decoder", "decoder", "alert", "alert", "procedure", Services.DASHBOARD);

  @Option(
      names = "--short",
      description =
          "Fewer processes, one fault of each kind, brief outages, and no verdict on times.")
  boolean brief;

  private final Verdicts verdicts = new Verdicts();

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Path folder = Files.createTempDirectory("shorewatch-faults");
    verdicts.note("logs are in %s, and stay there if anything is short", folder);
    try (var cluster = new Cluster(folder)) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> close(cluster)));
      cluster.start(
          brief
              ? FEWEST
              : Services.names().stream().flatMap(name -> Stream.of(name, name)).toList());
      Http session = cluster.logIn();
      try (var console = new Console(session);
          var casualties = new Casualties(cluster.brokers, folder);
          var operator = new Operator(session, console)) {
        inflict(new Faults(cluster, casualties, console));
        casualties.stopAlerting();
        count(session, casualties, console, operator);
      }
    }
    if (verdicts.exitStatus() == 0) {
      Folders.delete(folder);
    }
    return verdicts.exitStatus();
  }

  private void inflict(Faults faults) throws IOException, InterruptedException, ExecutionException {
    Cluster cluster = faults.cluster();
    Duration outage = Duration.ofSeconds(brief ? 8 : 60);
    report("no fault", faults.awaitAlarms(System.nanoTime(), Duration.ofSeconds(5)));
    for (String service : brief ? List.of("alert") : Services.names()) {
      cluster.heal();
      judge("kill -9 the working " + service, faults.kill(service));
    }
    judge("kill -9 every procedure instance", faults.killAll(cluster.instancesOf("procedure")));
    cluster.heal();
    judge("stop PostgreSQL for " + outage.toSeconds() + " s", faults.stopDatabase(outage));
    List<String> stateful = brief ? List.of("decoder") : List.of("decoder", "alert", "procedure");
    for (String service : stateful) {
      judge("pause the working " + service, faults.pause(service));
    }
    report("cut off an edge for " + outage.toSeconds() + " s", faults.cutOffEdge(outage));
    report("stop, rewind and start " + String.join(", ", stateful), faults.rewind(stateful));
    judge("kill -9 the leading broker", faults.killBroker());
    if (!brief) {
      cluster.brokers.heal();
      judge("the broker's return", faults.awaitAlarms(System.nanoTime(), Duration.ZERO));
    }
  }

  private void count(Http session, Casualties casualties, Console console, Operator operator)
      throws IOException, InterruptedException {
    Set<String> ships = casualties.sent().keySet();
    Background.comesTrue(
        Duration.ofMinutes(2),
        () ->
            console.shown().keySet().containsAll(ships)
                && byCasualty(session, "/api/v1/incidents?limit=500").keySet().containsAll(ships));
    // Anything that was going to happen twice gets the time to.
    Thread.sleep(5000);
    operator.close();

    Map<String, Long> incidents = byCasualty(session, "/api/v1/incidents?limit=500");
    long single = ships.stream().filter(ship -> incidents.getOrDefault(ship, 0L) == 1).count();
    verdicts.check(
        single == ships.size() && incidents.size() == ships.size(),
        "%d of %d alerts ended as exactly one incident",
        single,
        ships.size());
    long shown = ships.stream().filter(console.shown()::containsKey).count();
    verdicts.check(shown == ships.size(), "%d of %d sounded on the console", shown, ships.size());
    verdicts.note(
        "%d had a second alarm",
        byCasualty(session, "/api/v1/alarms?priority=distress&limit=500").values().stream()
            .filter(n -> n > 1)
            .count());
    int lost = operator.lostActions();
    verdicts.check(
        lost == 0 && operator.silences() > 0 && operator.notes() > 0 && operator.orders() > 0,
        "%d lost of the confirmed actions: %d silences, %d notes, %d orders",
        lost,
        operator.silences(),
        operator.notes(),
        operator.orders());
    List<Integer> transmitted = casualties.transmitted();
    int twice = transmitted.size() - Set.copyOf(transmitted).size();
    verdicts.check(
        twice == 0 && !transmitted.isEmpty(),
        "%d of %d transmissions were repeats",
        twice,
        transmitted.size());
  }

  private static Map<String, Long> byCasualty(Http session, String list)
      throws IOException, InterruptedException {
    return session.all(list).stream()
        .collect(
            Collectors.groupingBy(
                item -> item.path("casualty").asString(""), Collectors.counting()));
  }

  private void judge(String fault, Duration worst) {
    if (brief) {
      report(fault, worst);
    } else {
      verdicts.check(
          worst.compareTo(RECOVERY) < 0,
          "%s: slowest alarm %.1f s (target %d)",
          fault,
          worst.toMillis() / 1000.0,
          RECOVERY.toSeconds());
    }
  }

  private void report(String fault, Duration worst) {
    verdicts.note("%s: slowest alarm %.1f s", fault, worst.toMillis() / 1000.0);
  }

  private static void close(Cluster cluster) {
    try {
      cluster.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
