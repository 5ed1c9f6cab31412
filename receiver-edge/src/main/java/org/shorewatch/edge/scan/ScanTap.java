package org.shorewatch.edge.scan;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.shorewatch.edge.device.Address;
import org.shorewatch.edge.device.Rigctld;
import org.shorewatch.edge.feed.Tap;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.SelfTest;
import org.shorewatch.edge.receive.Watch;

/** The audio of a receiver that the edge scans through {@code rigctld}. */
public record ScanTap(ScanPlan plan, Address rigctld, int side) implements Tap {
  @Override
  public List<Receiver> receivers() {
    return plan.receivers();
  }

  @Override
  public Stage connect(int rateHz, Watch watch, DoubleFunction<Instant> clock) throws IOException {
    List<SelfTest> selfTests =
        receivers().stream()
            .map(
                receiver ->
                    new SelfTest(
                        receiver, rateHz, OptionalDouble.of(plan.centreHz()), watch, clock))
            .toList();
    Rigctld rig = new Rigctld(rigctld);
    var scanner =
        new Scanner(plan, rateHz, frequency -> rig.tune(frequency, plan.centreHz()), watch, clock);
    return new Stage() {
      @Override
      public void accept(float[][] block, int count) throws IOException {
        scanner.accept(block[side], count);
        selfTests.forEach(test -> test.advance(count));
      }

      @Override
      public void close() throws IOException {
        try (rig) {
          scanner.flush();
        }
      }
    };
  }
}
