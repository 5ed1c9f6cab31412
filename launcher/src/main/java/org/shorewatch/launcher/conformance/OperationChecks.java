package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.feed.AudioTap;
import org.shorewatch.edge.feed.Tap;
import org.shorewatch.edge.health.Health;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.edge.transmit.Keying;
import org.shorewatch.edge.transmit.Ledger;
import org.shorewatch.edge.transmit.OrderDesk;
import org.shorewatch.edge.transmit.Radio;
import org.shorewatch.embedded.Folders;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** How a site behaves while a call is coming in on channel 70. */
final class OperationChecks {
  private static final Mode MODE = Mode.DSC_VHF;
  private static final Frequency CHANNEL = Frequency.CHANNEL_70;
  private static final int BLOCK = Generator.AUDIO_RATE_HZ / 100;

  /** The incoming call lies within the site's first self-test, and lasts 450 ms. */
  private static final int CALL_BEGINS_MS = 2100;

  private static final int CALL_ENDS_MS = 2550;
  private static final int ORDERS_COME_MS = 2300;

  private final Readout readout = new Readout();
  private final Receiver receiver = DecoderChecks.SITE.receiver("bench", CHANNEL);
  private final List<Integer> sentAtMs = new ArrayList<>();
  private int nowMs;

  private OperationChecks() {}

  static List<Check> all() {
    return List.of(
        new Check(
            "IEC 61097-3 5.3.2",
            "Transmit inhibit: orders given in mid-call",
            "distress at once, routine after the call",
            effort -> new OperationChecks().inhibit()),
        new Check(
            "IEC 61097-3 5.3.4; EN 300 338-1 4.13",
            "Routine test without radiation, during a call",
            "both heard, and kept apart",
            effort -> new OperationChecks().selfTest()));
  }

  private Measurement inhibit() throws IOException {
    run(List.of(order("routine", true), order("distress", false)));
    if (sentAtMs.size() != 2) {
      return Measurement.of(false, "%d of 2 sent", sentAtMs.size());
    }
    int firstMs = sentAtMs.get(0) - ORDERS_COME_MS;
    int secondMs = sentAtMs.get(1) - CALL_ENDS_MS;
    return Measurement.of(
        firstMs == 0 && secondMs >= 0, "after %d ms; %d ms after its end", firstMs, secondMs);
  }

  private Measurement selfTest() throws IOException {
    run(List.of());
    long heard =
        readout.calls().stream()
            .filter(RecoveredCall::ok)
            .map(RecoveredCall::origin)
            .distinct()
            .count();
    return Measurement.of(heard == 2, "%d of 2", heard);
  }

  private static TransmitOrder order(String id, boolean waits) {
    return new TransmitOrder(id, "bench", CHANNEL.khz(), "01", waits, Origin.LIVE, Instant.MAX);
  }

  private void run(List<TransmitOrder> orders) throws IOException {
    var call =
        new Transmission(
            TestCalls.bits(TestCalls.words(TestCalls.alerts(1).get(0)), 20),
            CALL_BEGINS_MS / 1000.0,
            Bench.NOMINAL_DBFS,
            0);
    var aftermath = new Transmission(new boolean[1], 2, Bench.QUIET_DBFS, 0);
    SampleStream audio = Generator.audio(MODE, List.of(call, aftermath), Bench.NOMINAL_DBFS - 20);
    var radio =
        new Radio(
            Set.of(CHANNEL),
            sound -> sentAtMs.add(nowMs),
            Generator.AUDIO_RATE_HZ,
            Keying.NONE,
            1,
            Duration.ZERO);
    var watch = new Watch(readout, Clock.systemUTC(), Duration.ofMinutes(5));
    receiver.setHealth(Health.WORKING);
    Path folder = Files.createTempDirectory("shorewatch-conformance");
    try (Tap.Stage stage =
        new AudioTap(receiver, 0, OptionalDouble.empty())
            .connect(
                audio.rateHz(),
                watch,
                seconds -> Instant.ofEpochMilli(Math.round(1000 * seconds)))) {
      var desk =
          new OrderDesk(
              "bench",
              List.of(radio),
              new Ledger(folder),
              Clock.systemUTC(),
              frequency -> receiver.busy(),
              report -> {});
      for (float[][] block = new float[1][BLOCK]; audio.read(block) == BLOCK; ) {
        stage.accept(block, BLOCK);
        nowMs += 10;
        if (nowMs == ORDERS_COME_MS) {
          orders.forEach(desk::accept);
        }
        desk.work();
      }
    } finally {
      Folders.delete(folder);
    }
  }
}
