package org.shorewatch.benchmarks;

import org.shorewatch.benchmarks.dsc.DscErrorBenchmark;
import org.shorewatch.benchmarks.dsc.DscLoadBenchmark;
import org.shorewatch.benchmarks.dsc.DscQuietBenchmark;
import org.shorewatch.benchmarks.dsc.DscSensitivityBenchmark;
import org.shorewatch.benchmarks.dsc.DscSpeedBenchmark;
import org.shorewatch.benchmarks.edge.EdgeBenchmark;
import org.shorewatch.benchmarks.faults.FaultsBenchmark;
import org.shorewatch.benchmarks.history.HistoryBenchmark;
import org.shorewatch.benchmarks.navtex.NavtexBenchmark;
import org.shorewatch.benchmarks.rig.Host;
import org.shorewatch.benchmarks.speed.LoadBenchmark;
import org.shorewatch.benchmarks.speed.QuietBenchmark;
import org.shorewatch.launcher.platform.Logs;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The measurements behind the figures in the docs. */
@Command(
    name = "shorewatch benchmark",
    subcommands = {
      DscSensitivityBenchmark.class,
      DscErrorBenchmark.class,
      DscQuietBenchmark.class,
      DscSpeedBenchmark.class,
      DscLoadBenchmark.class,
      NavtexBenchmark.class,
      QuietBenchmark.class,
      LoadBenchmark.class,
      FaultsBenchmark.class,
      HistoryBenchmark.class,
      EdgeBenchmark.class,
    })
public final class Benchmarks {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    Logs.toTerminal();
    // The benchmarks' own edges would report every order.
    System.setProperty("shorewatch.log-level", "WARN");
    var host = new Host();
    int status = new CommandLine(new Benchmarks()).execute(arguments);
    host.reportTheft();
    System.exit(status);
  }
}
