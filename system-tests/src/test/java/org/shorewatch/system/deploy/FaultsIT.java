package org.shorewatch.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shorewatch.benchmarks.faults.FaultsBenchmark;
import picocli.CommandLine;

class FaultsIT {
  @Test
  void noAlertActionOrOrderIsLostOrDoubledByTheShortRunOfFaults() {
    assertThat(new CommandLine(new FaultsBenchmark()).execute("--short"))
        .as("its verdicts are in this test's output file")
        .isZero();
  }
}
