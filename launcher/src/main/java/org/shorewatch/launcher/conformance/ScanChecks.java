package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.edge.scan.ScanPlan;
import org.shorewatch.edge.scan.Scanner;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** The edge's scanner on a simulated radio that watches all six distress frequencies. */
final class ScanChecks {
  private static final Frequency DISTRESS = Frequency.ofKhz(8414.5);
  private static final Frequency OTHER = Frequency.ofKhz(4207.5);
  private static final int BLOCK = Generator.AUDIO_RATE_HZ / 100;

  /** The radio takes 80 ms to follow an order, and is mute meanwhile. */
  private static final int RETUNE_BLOCKS = 8;

  /** The standard's 200 calls, at the usual effort. */
  private static final int CALLS_PER_EFFORT = 5;

  /** The standard's 20 dBµV would give the bench's receiver 36 dB. */
  private static final double SNR_DB = 20;

  private final Readout readout = new Readout();
  private final List<Double> roundsBegan = new ArrayList<>();
  private Frequency tuned = DISTRESS;
  private long block;
  private long tunedAt;

  private ScanChecks() {}

  static List<Check> all() {
    return List.of(
        new Check(
            "IEC 61097-3 5.3.6; IEC 61097-8 8.9, 8.10; EN 300 338-1 6.2.4.1, 6.2.4.2",
            "Scanning efficiency: alerts received, on the right frequency, amid calls with 20 dots",
            "≥ 95 %, BER, SER ≤ 1 %",
            effort -> new ScanChecks().efficiency(CALLS_PER_EFFORT * effort)),
        new Check(
            "IEC 61097-8 5.5.1; EN 300 338-1 8.1 d",
            "Scanning sequence: the longest round, amid calls with 20 dots",
            "≤ 2 s",
            effort -> new ScanChecks().round(effort)));
  }

  private Measurement efficiency(int count) throws IOException {
    List<Symbols> alerts = TestCalls.alerts(count);
    scan(series(alerts, 200), 2 * count);
    List<Symbols> received =
        readout.calls().stream()
            .filter(call -> call.frequency().equals(DISTRESS))
            .map(RecoveredCall::symbols)
            .filter(alerts::contains)
            .distinct()
            .toList();
    Readout.Errors errors =
        received.isEmpty() ? new Readout.Errors(0.5, 1) : readout.errors(received);
    return Measurement.of(
        received.size() >= 0.95 * count && errors.bits() <= 0.01 && errors.symbols() <= 0.01,
        "%d of %d, BER %.2f %%, SER %.2f %%",
        received.size(),
        count,
        100 * errors.bits(),
        100 * errors.symbols());
  }

  private Measurement round(int count) throws IOException {
    scan(List.of(new Transmission(new boolean[1], 9.0 * count, Bench.QUIET_DBFS, 0)), 2 * count);
    double longest = 0;
    for (int i = 1; i < roundsBegan.size(); i++) {
      longest = Math.max(longest, roundsBegan.get(i) - roundsBegan.get(i - 1));
    }
    return Measurement.of(longest > 0 && longest <= 2, "%.2f s", longest);
  }

  /**
   * Runs for as long as {@code wanted} lasts, with other traffic on a second frequency throughout.
   */
  private void scan(List<Transmission> wanted, int otherCalls) throws IOException {
    Symbols routine =
        TestCalls.symbols(
            TestCalls.KINDS.stream()
                .filter(kind -> TestCalls.type(kind).equals("test"))
                .findFirst()
                .orElseThrow());
    SampleStream distress = channel(wanted);
    SampleStream other = channel(series(Collections.nCopies(otherCalls, routine), 20));
    List<Receiver> receivers =
        DoubleStream.of(2187.5, 4207.5, 6312, 8414.5, 12_577, 16_804.5)
            .mapToObj(khz -> DecoderChecks.SITE.receiver("scanner", Frequency.ofKhz(khz)))
            .toList();
    var scanner =
        new Scanner(
            new ScanPlan(receivers, Mode.NOMINAL_CENTRE_HZ, ScanPlan.SETTLE),
            Generator.AUDIO_RATE_HZ,
            this::tune,
            new Watch(readout, Clock.systemUTC(), Duration.ZERO),
            seconds -> Instant.ofEpochMilli(Math.round(1000 * seconds)));
    Random random = new Random(1);
    float[][] onDistress = new float[1][BLOCK];
    float[][] onOther = new float[1][BLOCK];
    for (; distress.read(onDistress) == BLOCK && other.read(onOther) == BLOCK; block++) {
      float[] audio = new float[BLOCK];
      if (block - tunedAt > RETUNE_BLOCKS) {
        for (int i = 0; i < BLOCK; i++) {
          audio[i] =
              tuned.equals(DISTRESS)
                  ? onDistress[0][i]
                  : tuned.equals(OTHER) ? onOther[0][i] : (float) (0.06 * random.nextGaussian());
        }
      }
      scanner.accept(audio, BLOCK);
    }
    scanner.flush();
  }

  private void tune(Frequency frequency) {
    tuned = frequency;
    tunedAt = block;
    if (frequency.equals(DISTRESS)) {
      roundsBegan.add(block / 100.0);
    }
  }

  private static List<Transmission> series(List<Symbols> calls, int dots) {
    Random random = new Random(dots);
    return calls.stream()
        .map(
            call ->
                new Transmission(
                    TestCalls.bits(TestCalls.words(call), dots),
                    random.nextDouble(2.5, 4),
                    Bench.NOMINAL_DBFS,
                    0))
        .toList();
  }

  private static SampleStream channel(List<Transmission> transmissions) {
    return Generator.audio(Mode.DSC_HF, transmissions, Bench.NOMINAL_DBFS - SNR_DB);
  }
}
