package org.shorewatch.benchmarks.dsc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Copy rate against S/N, beside a plain hard-decision decoder on the same audio. */
@Command(
    name = "dsc-sensitivity",
    description = "Plot DSC copy rate against S/N, beside a plain decoder.")
public final class DscSensitivityBenchmark implements Callable<Integer> {
  static final int HIGHEST_DB = 16;

  @Option(names = "--calls", description = "Calls at each point (default: 100).")
  int calls = 100;

  @Option(names = "--seed", description = "The random seed (default: 1).")
  long seed = 1;

  @Option(names = "--plot", description = "The SVG file to write (default: dsc-sensitivity.svg).")
  Path file = Path.of("dsc-sensitivity.svg");

  @Override
  public Integer call() throws IOException {
    Plot plot = new Plot();
    System.out.printf(
        "%-30s %17s %17s%n%30s %8s %8s %8s %8s%n",
        "S/N in dB to copy", "half", "nine in ten", "", "ours", "plain", "ours", "plain");
    for (Scenario scenario : Scenario.ALL) {
      Curve ours = new Curve();
      Curve plain = new Curve();
      for (int db = scenario.lowestDb();
          db <= HIGHEST_DB && !plain.shares().containsValue(1.0);
          db++) {
        Trials trials = new Trials(scenario, seed * 1000 + db);
        for (int i = 0; i < calls; i++) {
          trials.send(db, true);
        }
        Tally tally = trials.finish();
        ours.shares().put(db, (double) tally.copied / tally.sent);
        plain.shares().put(db, (double) tally.plain / tally.sent);
      }
      plot.add(scenario.name(), ours, plain);
      System.out.printf(
          Locale.ROOT,
          "%-30s %8.1f %8.1f %8.1f %8.1f%n",
          scenario.name(),
          ours.reaches(0.5),
          plain.reaches(0.5),
          ours.reaches(0.9),
          plain.reaches(0.9));
    }
    Files.writeString(file, plot.svg());
    System.out.println("The plot is in " + file);
    return 0;
  }
}
