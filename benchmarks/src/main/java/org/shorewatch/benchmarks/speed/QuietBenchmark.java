package org.shorewatch.benchmarks.speed;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.shorewatch.benchmarks.rig.AllInOne;
import org.shorewatch.benchmarks.rig.Samples;
import org.shorewatch.benchmarks.rig.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "quiet",
    description =
        "Start-up time, memory, and the time from a burst to its alarm on an idle platform.")
public final class QuietBenchmark implements Callable<Integer> {
  @Option(names = "--alerts", description = "How many to time (default: ${DEFAULT-VALUE}).")
  int alerts = 200;

  @Option(
      names = "--warm-up",
      description = "How many to send before those (default: ${DEFAULT-VALUE}).")
  int warmUp = 100;

  @Override
  public Integer call() throws IOException, InterruptedException {
    var verdicts = new Verdicts();
    try (var platform = new AllInOne()) {
      reportStart(verdicts, "first start", platform);
      try (var stopwatch = new Stopwatch(platform)) {
        stopwatch.connectConsoles(1);
        List<String> first = stopwatch.alertFor(1);
        double firstMs = stopwatch.delays(first).percentile(100);
        verdicts.check(
            firstMs < 1000, "first alert after start-up: %.0f ms (target 1000)", firstMs);
        stopwatch.alertFor(warmUp);
        List<String> later = stopwatch.alertFor(alerts);
        Samples warm = stopwatch.delays(later);
        verdicts.check(warm.percentile(99) < 100, "last bit to console: %s (target p99 100)", warm);
        verdicts.note("%s", stopwatch.hops(later));
      }
      verdicts.check(
          platform.memoryMb() < 1200,
          "memory after that: %d MB (target 1200)",
          platform.memoryMb());
      platform.killAndRestart();
      reportStart(verdicts, "start after kill -9", platform);
    }
    return verdicts.exitStatus();
  }

  private static void reportStart(Verdicts verdicts, String which, AllInOne platform)
      throws IOException {
    double seconds = platform.startUp().toMillis() / 1000.0;
    long memoryMb = platform.memoryMb();
    verdicts.check(
        seconds < 45 && memoryMb < 1200,
        "%s: ready in %.1f s, in %d MB (targets 45 and 1200)",
        which,
        seconds,
        memoryMb);
  }
}
