package org.shorewatch.launcher.conformance;

import static org.shorewatch.protocol.radio.Mode.DSC_HF;
import static org.shorewatch.protocol.radio.Mode.DSC_VHF;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.CallParser;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Mode;

/** The audio that the edge gives its transmitter. The sound card's own clock is not in it. */
final class EncoderChecks {
  private static final int SECONDS = 10;

  private EncoderChecks() {}

  static List<Check> all() {
    return Stream.of(
            band(DSC_HF, "MF/HF", "6.2.3", "", "", 1),
            band(DSC_VHF, "VHF", "6.2.1", "; EN 301 025 8.11", "; EN 301 025 8.13", 10),
            List.of(
                new Check(
                    "IEC 61097-3 5.2.1.1; EN 301 025 8.14",
                    "Encoding of each kind of call, in both bands",
                    "all right",
                    effort -> kinds())))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Check> band(
      Mode mode, String name, String clause, String tonesAlso, String rateAlso, int toleranceHz) {
    String etsi = "; EN 300 338-1 " + clause;
    return List.of(
        new Check(
            "IEC 61097-3 5.4.1" + etsi + ".1" + tonesAlso,
            name + " tone frequencies",
            "±" + toleranceHz + " Hz",
            effort -> tones(mode, toleranceHz)),
        new Check(
            "IEC 61097-3 5.2.2.3" + etsi + ".2",
            name + " balance of the tones",
            "≤ 0.5 dB",
            effort -> balance(mode)),
        new Check(
            "IEC 61097-3 5.4.3" + etsi + ".3" + rateAlso,
            name + " modulation rate",
            "±30 ppm",
            effort -> rate(mode)),
        new Check(
            "IEC 61097-3 5.4.4" + etsi + ".5",
            name + " residual modulation",
            "≤ -36 dB",
            effort -> residual(mode)));
  }

  private static Analyser sending(Mode mode, IntPredicate bitAt) {
    boolean[] bits = new boolean[SECONDS * mode.baud()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = bitAt.test(i);
    }
    return new Analyser(bits, mode);
  }

  private static Measurement tones(Mode mode, int toleranceHz) {
    double lowerHz = sending(mode, i -> true).meanHz();
    double upperHz = sending(mode, i -> false).meanHz();
    double error =
        Math.max(
            Math.abs(lowerHz - (Mode.NOMINAL_CENTRE_HZ - mode.shiftHz() / 2.0)),
            Math.abs(upperHz - (Mode.NOMINAL_CENTRE_HZ + mode.shiftHz() / 2.0)));
    return Measurement.of(error <= toleranceHz, "%.2f and %.2f Hz", lowerHz, upperHz);
  }

  private static Measurement balance(Mode mode) {
    double db = Math.abs(sending(mode, i -> true).levelDb() - sending(mode, i -> false).levelDb());
    return Measurement.of(db <= 0.5, "%.2f dB", db);
  }

  private static Measurement rate(Mode mode) {
    double ppm = 1e6 * (sending(mode, i -> i % 2 == 1).changesASecond() / mode.baud() - 1);
    return Measurement.of(Math.abs(ppm) <= 30, "%+.1f ppm", ppm);
  }

  private static Measurement residual(Mode mode) {
    double steadyHz =
        Math.max(sending(mode, i -> true).deviationHz(), sending(mode, i -> false).deviationHz());
    double db = 20 * Math.log10(steadyHz / sending(mode, i -> i % 2 == 1).deviationHz());
    return Measurement.of(db <= -36, "%.0f dB", db);
  }

  private static Measurement kinds() {
    int right = 0;
    for (Mode mode : List.of(DSC_HF, DSC_VHF)) {
      for (String kind : TestCalls.KINDS) {
        Symbols wanted = TestCalls.symbols(kind);
        Symbols composed = CallEncoder.encode(CallParser.parse(wanted, Symbols.NONE).call());
        boolean[] sent = new Analyser(Framing.bits(composed, Symbols.NONE, 20), mode).bits();
        right += Arrays.equals(sent, TestCalls.bits(TestCalls.words(wanted), 20)) ? 1 : 0;
      }
    }
    return Measurement.of(
        right == 2 * TestCalls.KINDS.size(), "%d of %d", right, 2 * TestCalls.KINDS.size());
  }
}
