package org.shorewatch.benchmarks.dsc;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How often a call is wrong where that is likeliest: across each scenario's threshold. */
@Command(
    name = "dsc-errors",
    description = "Count wrong DSC calls near the threshold; fails above 1 in 10,000 ok calls.")
public final class DscErrorBenchmark implements Callable<Integer> {
  private static final int OK_CALLS_PER_WRONG = 10_000;

  /** S/N runs evenly over these distances above the foot of the scenario's curve. */
  private static final double FROM_DB = 1.5;

  private static final double TO_DB = 6.5;

  @Option(names = "--calls", description = "Calls in all (default: 100000).")
  int calls = 100_000;

  @Option(names = "--seed", description = "The random seed (default: 1).")
  long seed = 1;

  @Override
  public Integer call() {
    double shares = Scenario.ALL.stream().mapToDouble(scenario -> 1.0 / scenario.copies()).sum();
    int sent = 0;
    int ok = 0;
    int wrong = 0;
    System.out.printf(
        "%-28s %7s %7s %9s %8s %11s %15s %6s%n",
        "", "sent", "ok", "wrong ok", "damaged", "misleading", "false distress", "split");
    for (Scenario scenario : Scenario.ALL) {
      // Every scenario gets the same number of bursts.
      int count = (int) Math.ceil(calls / shares / scenario.copies());
      Trials trials = new Trials(scenario, seed * 1000 + Scenario.ALL.indexOf(scenario));
      for (int i = 0; i < count; i++) {
        trials.send(scenario.lowestDb() + FROM_DB + (TO_DB - FROM_DB) * i / count, false);
      }
      Tally tally = trials.finish();
      System.out.printf(
          "%-28s %7d %7d %9d %8d %11d %15d %6d%n",
          scenario.name(),
          tally.sent,
          tally.copied + tally.wrongOk.size(),
          tally.wrongOk.size(),
          tally.damaged,
          tally.misleading,
          tally.falseDistress,
          tally.split);
      tally.wrongOk.forEach(System.err::println);
      sent += tally.sent;
      ok += tally.copied + tally.wrongOk.size();
      wrong += tally.wrongOk.size();
    }
    System.out.printf("%d calls sent, %d marked ok, %d of those wrong%n", sent, ok, wrong);
    return (long) wrong * OK_CALLS_PER_WRONG <= ok ? 0 : 1;
  }
}
