package org.shorewatch.launcher.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.shorewatch.launcher.Run;
import org.shorewatch.launcher.conformance.Generator.Unwanted;
import org.shorewatch.protocol.radio.Mode;

class ConformanceTest {
  @Test
  void everyCheckPassesOnAShortRunAndHardwareClausesAreListed() {
    Run run = Run.of("conformance", "--calls", 4);

    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out().lines().filter(line -> line.startsWith("| pass |")))
        .hasSameSizeAs(ConformanceCommand.checks());
    assertThat(run.out()).contains("| not tested | IEC 61097-8 8.4, 9.4");
  }

  @Test
  void benchShowsErrorsWhereTheReceiverMustFail() throws IOException {
    Bench bench = Bench.ofAlerts(Mode.DSC_VHF, 4);

    assertThat(bench.onAir(i -> -20, 0).symbols()).isEqualTo(1);
    assertThat(bench.onAir(i -> 3, 0, new Unwanted(23, 0, true)).bits()).isGreaterThan(0.1);
    assertThat(bench.onAudio(i -> -12, i -> 0, -12).bits()).isBetween(0.005, 0.2);
  }

  @Test
  void docsNameEveryTest() throws IOException {
    String docs = Files.readString(Path.of("../docs/conformance.md"));

    assertThat(ConformanceCommand.checks())
        .allSatisfy(
            check ->
                assertThat(docs).contains("| " + check.clauses() + " | " + check.test() + " |"));
    assertThat(Untested.ALL)
        .allSatisfy(
            item -> assertThat(docs).contains("| " + item.clauses() + " | " + item.test() + " |"));
  }
}
