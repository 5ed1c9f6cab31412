package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.conformance.Check.Measurement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "conformance",
    description = "Run the standards' tests that software can run, on generated audio and IQ.")
public final class ConformanceCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Only the tests whose clause or name contains this.")
  String only = "";

  @Option(
      names = "--calls",
      paramLabel = "N",
      description =
          "Calls in each condition, 4 to 200 (default: 40); scanning takes five times as many.")
  int effort = 40;

  static List<Check> checks() {
    return Stream.of(
            DecoderChecks.all(),
            DamageChecks.all(),
            EncoderChecks.all(),
            OperationChecks.all(),
            ScanChecks.all(),
            ReceiverChecks.all(),
            NavtexChecks.all(),
            NavtexRuleChecks.all())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Integer call() throws IOException {
    if (effort < 4 || effort > 200) {
      throw new CannotProceed("--calls must be 4 to 200, but it is " + effort + ".");
    }
    List<Check> checks =
        checks().stream().filter(check -> isChosen(check.clauses(), check.test())).toList();
    List<Untested> untested =
        Untested.ALL.stream().filter(item -> isChosen(item.clauses(), item.test())).toList();
    if (checks.isEmpty() && untested.isEmpty()) {
      throw new CannotProceed("No clause or test contains '" + only + "'.");
    }
    PrintWriter out = spec.commandLine().getOut();
    row(out, "Verdict", "Clause", "Test", "Limit", "Measured");
    row(out, "---", "---", "---", "---", "---");
    int failed = 0;
    for (Check check : checks) {
      Measurement result = check.method().run(effort);
      failed += result.passed() ? 0 : 1;
      row(
          out,
          result.passed() ? "pass" : "FAIL",
          check.clauses(),
          check.test(),
          check.limit(),
          result.value());
    }
    untested.forEach(
        item -> row(out, "not tested", item.clauses(), item.test(), "", item.reason()));
    out.printf(
        Locale.ROOT,
        "%n%d passed, %d failed, %d not tested. Levels in dBµV assume a noise figure of %d dB on VHF and %d dB on MF/HF. This is no type approval.%n",
        checks.size() - failed,
        failed,
        untested.size(),
        Generator.VHF_NOISE_FIGURE_DB,
        Generator.HF_NOISE_FIGURE_DB);
    out.flush();
    return failed == 0 ? 0 : 1;
  }

  private boolean isChosen(String clauses, String test) {
    return (clauses + " " + test).toLowerCase(Locale.ROOT).contains(only.toLowerCase(Locale.ROOT));
  }

  private static void row(PrintWriter out, String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
    out.flush();
  }
}
