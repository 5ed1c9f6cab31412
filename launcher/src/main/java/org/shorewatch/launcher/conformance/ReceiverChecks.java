package org.shorewatch.launcher.conformance;

import static org.shorewatch.protocol.radio.Mode.DSC_HF;
import static org.shorewatch.protocol.radio.Mode.DSC_VHF;

import java.io.IOException;
import java.util.List;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.launcher.conformance.Generator.Unwanted;
import org.shorewatch.launcher.conformance.Readout.Errors;
import org.shorewatch.protocol.radio.Mode;

/** The edge as a watchkeeping receiver: float IQ through channeliser, demodulator and decoder. */
final class ReceiverChecks {
  private static final double MOST_ERRORS = 1e-2;
  private static final String BER = "BER ≤ 1 %";
  private static final String SER = "SER ≤ 1 %";
  private static final String BOTH = "BER, SER ≤ 1 %";

  /** One condition, in which {@code value} is the frequency that the test varies. */
  private interface Condition {
    Errors at(Bench bench, double value) throws IOException;
  }

  private ReceiverChecks() {}

  static List<Check> all() {
    return List.of(
        check(
            "IEC 61097-8 8.1",
            "MF/HF sensitivity: 0 dBµV, on frequency and ±10 Hz",
            BER,
            DSC_HF,
            (bench, hz) -> bench.onAir(i -> 0, hz),
            0,
            10,
            -10),
        check(
            "IEC 61097-8 8.2",
            "MF/HF adjacent channel: +40 dB at ±500 Hz",
            BER,
            DSC_HF,
            (bench, hz) -> bench.onAir(i -> 20, 0, new Unwanted(60, hz, false)),
            500,
            -500),
        check(
            "IEC 61097-8 8.3",
            "MF/HF co-channel: a carrier at -6 dB",
            BER,
            DSC_HF,
            (bench, hz) -> bench.onAir(i -> 20, 0, new Unwanted(14, hz, false)),
            0),
        check(
            "IEC 61097-8 8.5",
            "MF/HF spurious response of the digital filters: +70 dB on aliases at ±24 kHz",
            BER,
            DSC_HF,
            (bench, hz) ->
                bench.onAir(i -> 3, 0, new Unwanted(73, hz, false), new Unwanted(73, -hz, false)),
            24_000),
        check(
            "IEC 61097-8 8.6",
            "MF/HF dynamic range: 80 and 0 dBµV by turns",
            BER,
            DSC_HF,
            (bench, hz) -> bench.onAir(i -> i % 2 == 0 ? 80 : 0, hz),
            0),
        check(
            "IEC 61097-8 9.1; EN 301 025 10.1",
            "VHF sensitivity: 0 dBµV",
            BOTH,
            DSC_VHF,
            (bench, hz) -> bench.onAir(i -> 0, hz),
            0),
        check(
            "IEC 61097-8 9.1; EN 301 025 10.1",
            "VHF carrier offset: 0 dBµV at ±1.5 kHz",
            BOTH,
            DSC_VHF,
            (bench, hz) -> bench.onAir(i -> 0, hz),
            1500,
            -1500),
        check(
            "IEC 61097-8 9.2; EN 301 025 10.3",
            "VHF adjacent channel: +70 dB at ±25 kHz",
            BOTH,
            DSC_VHF,
            (bench, hz) -> bench.onAir(i -> 3, 0, new Unwanted(73, hz, true)),
            25_000,
            -25_000),
        check(
            "IEC 61097-8 9.3",
            "VHF co-channel: -10 dB, on frequency and ±3 kHz",
            BER,
            DSC_VHF,
            (bench, hz) -> bench.onAir(i -> 3, 0, new Unwanted(-7, hz, true)),
            0,
            3000,
            -3000),
        check(
            "EN 301 025 10.2",
            "VHF co-channel: -8 dB, on frequency and ±3 kHz",
            SER,
            DSC_VHF,
            (bench, hz) -> bench.onAir(i -> 3, 0, new Unwanted(-5, hz, true)),
            0,
            3000,
            -3000),
        check(
            "IEC 61097-8 9.5; EN 301 025 10.4",
            "VHF spurious response of the digital filters: +70 dB on aliases at ±72 kHz",
            BOTH,
            DSC_VHF,
            (bench, hz) ->
                bench.onAir(
                    i -> 3,
                    0,
                    new Unwanted(73, hz + 1000, false),
                    new Unwanted(73, 1000 - hz, false)),
            72_000),
        check(
            "IEC 61097-8 9.6; EN 301 025 10.6",
            "VHF dynamic range: 100 and 0 dBµV by turns",
            BOTH,
            DSC_VHF,
            (bench, hz) -> bench.onAir(i -> i % 2 == 0 ? 100 : 0, hz),
            0));
  }

  private static Check check(
      String clauses, String test, String limit, Mode mode, Condition condition, double... values) {
    return new Check(
        clauses,
        test,
        limit,
        effort -> {
          // An MF/HF call lasts twelve times as long as a VHF one.
          Bench bench = Bench.ofAlerts(mode, mode == DSC_HF ? Math.max(2, effort / 2) : effort);
          Errors worst = Errors.NONE;
          for (double value : values) {
            worst = worst.worse(condition.at(bench, value));
          }
          boolean passed =
              (limit.equals(SER) || worst.bits() <= MOST_ERRORS)
                  && (limit.equals(BER) || worst.symbols() <= MOST_ERRORS);
          return Measurement.of(
              passed, "BER %.2f %%, SER %.2f %%", 100 * worst.bits(), 100 * worst.symbols());
        });
  }
}
