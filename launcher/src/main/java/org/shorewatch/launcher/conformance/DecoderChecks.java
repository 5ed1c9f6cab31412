package org.shorewatch.launcher.conformance;

import static org.shorewatch.launcher.conformance.Bench.NOMINAL_DBFS;
import static org.shorewatch.launcher.conformance.Bench.QUIET_DBFS;
import static org.shorewatch.protocol.radio.Mode.DSC_HF;
import static org.shorewatch.protocol.radio.Mode.DSC_VHF;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.shorewatch.edge.bits.HardBits;
import org.shorewatch.edge.bits.Packing;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.messaging.call.CallRecords;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** The decoder alone, fed with audio or bits. */
final class DecoderChecks {
  static final Site SITE = new Site("bench", null, null, Origin.SIMULATED);

  private static final int LIMIT_SNR_DB = 10;
  private static final int HOPELESS_SNR_DB = -10;
  private static final double MOST_ERRORS = 1e-2;

  private DecoderChecks() {}

  static List<Check> all() {
    return List.of(
        new Check(
            "IEC 61097-3 5.4.2; EN 300 338-1 6.2.4.4",
            "MF/HF calling sensitivity: least S/N for SER ≤ 1 %",
            "≤ 10 dB",
            effort -> sensitivity(Bench.ofAlerts(DSC_HF, effort))),
        new Check(
            "IEC 61097-3 5.4.2; EN 300 338-1 6.2.2.2",
            "VHF calling sensitivity: least S/N for SER ≤ 1 %",
            "≤ 10 dB",
            effort -> sensitivity(Bench.ofAlerts(DSC_VHF, effort))),
        new Check(
            "IEC 61097-3 5.2.2.2; EN 300 338-1 6.2.4.3",
            "MF/HF dynamic range: ±10 dB and ±20 Hz",
            "no errors",
            effort -> range(Bench.ofAlerts(DSC_HF, effort), 20)),
        new Check(
            "IEC 61097-3 5.2.2.2; EN 300 338-1 6.2.2.1",
            "VHF dynamic range: ±10 dB and ±20 Hz",
            "no errors",
            effort -> range(Bench.ofAlerts(DSC_VHF, effort), 20)),
        new Check(
            "IEC 61097-3 4.1",
            "MF/HF capture range: ±10 dB and ±85 Hz",
            "no errors",
            effort -> range(Bench.ofAlerts(DSC_HF, effort), 85)),
        new Check(
            "IEC 61097-3 5.2.2.2; IEC 61097-8 4.6.2",
            "Binary input, 1 as the lower tone",
            "no errors",
            effort -> binary(Bench.ofAlerts(DSC_HF, effort))),
        new Check(
            "IEC 61097-3 5.2.1.2; EN 301 025 10.8",
            "Decoding of each kind of call, in both bands",
            "all right",
            effort -> kinds()));
  }

  /** By halving, to the decibel. */
  private static Measurement sensitivity(Bench bench) throws IOException {
    if (!copies(bench, LIMIT_SNR_DB)) {
      return Measurement.of(false, "over %d dB", LIMIT_SNR_DB);
    }
    int good = LIMIT_SNR_DB;
    for (int bad = HOPELESS_SNR_DB; good - bad > 1; ) {
      int middle = Math.floorDiv(good + bad, 2);
      if (copies(bench, middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return Measurement.of(true, "%d dB", good);
  }

  private static boolean copies(Bench bench, int snrDb) throws IOException {
    return bench.onAudio(i -> NOMINAL_DBFS, i -> 0, NOMINAL_DBFS - snrDb).symbols() <= MOST_ERRORS;
  }

  private static Measurement range(Bench bench, double offsetHz) throws IOException {
    return faultless(
        bench.onAudio(
            i -> NOMINAL_DBFS + (i % 2 == 0 ? 10 : -10),
            i -> i % 4 < 2 ? offsetHz : -offsetHz,
            QUIET_DBFS));
  }

  private static Measurement binary(Bench bench) {
    Readout readout = new Readout();
    var input =
        new HardBits(
            SITE.receiver("bits", Readout.frequency(bench.mode())),
            new Watch(readout, Clock.systemUTC(), Duration.ZERO),
            Packing.ONE_A_BYTE,
            false);
    for (Transmission transmission : bench.transmissions(i -> 0, i -> 0)) {
      for (boolean bit : transmission.bits()) {
        input.accept(new byte[] {(byte) (bit ? 1 : 0)}, 1);
      }
    }
    return faultless(readout.errors(bench.calls()));
  }

  private static Measurement faultless(Readout.Errors errors) {
    return Measurement.of(errors.symbols() == 0, "SER %.2f %%", 100 * errors.symbols());
  }

  private static Measurement kinds() throws IOException {
    int right = 0;
    for (Mode mode : List.of(DSC_HF, DSC_VHF)) {
      Bench bench = new Bench(mode, TestCalls.KINDS.stream().map(TestCalls::symbols).toList());
      List<String> read =
          Readout.of(
                  mode,
                  Generator.audio(mode, bench.transmissions(i -> NOMINAL_DBFS, i -> 0), QUIET_DBFS))
              .calls()
              .stream()
              .filter(RecoveredCall::ok)
              .map(call -> CallRecords.from(call).type() + " " + call.symbols())
              .toList();
      right += (int) TestCalls.KINDS.stream().filter(read::contains).count();
    }
    return Measurement.of(
        right == 2 * TestCalls.KINDS.size(), "%d of %d", right, 2 * TestCalls.KINDS.size());
  }
}
