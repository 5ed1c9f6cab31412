package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.receive.SelfTest;
import org.shorewatch.edge.receive.TestSignal;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.edge.recording.Recording;
import org.shorewatch.launcher.conformance.Check.Measurement;
import org.shorewatch.launcher.conformance.Generator.Unwanted;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.modem.navtex.NavtexDemodulator;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** The NAVTEX receiver: the standard test signal through channeliser, demodulator and decoder. */
final class NavtexChecks {
  /** 2 µV. */
  private static final double STS_DBUV = 6;

  private static final double WANTED_DBUV = STS_DBUV + 6;
  private static final double MOST_ERRORS = 0.04;
  private static final String LIMIT = "CER < 4 %";
  private static final String ID = "JA01";

  /** One condition, in which {@code hz} is the frequency that the test varies. */
  private interface Condition {
    double errorRate(String text, double hz) throws IOException;
  }

  private NavtexChecks() {}

  static List<Check> all() {
    return List.of(
        check(
            "5.2.4, 5.2.5",
            "NAVTEX capture range: on frequency and ±50 Hz",
            (text, hz) -> onAir(text, WANTED_DBUV, hz),
            0,
            50,
            -50),
        check(
            "5.2.6",
            "NAVTEX on 518 kHz, with another text on 490 kHz in the same stream",
            NavtexChecks::beside,
            -28_000),
        check("5.2.16.1", "NAVTEX sensitivity: 2 µV", (text, hz) -> onAir(text, STS_DBUV, hz), 0),
        check("5.2.16.2", "NAVTEX interference: +20 dB at ±500 Hz", carrier(20), 500, -500),
        check("5.2.16.2", "NAVTEX interference: +40 dB at ±1 kHz", carrier(40), 1000, -1000),
        check(
            "5.2.16.2",
            "NAVTEX blocking of the digital filters: +70 dB at ±3 kHz",
            carrier(70),
            3000,
            -3000),
        check("5.2.16.3", "NAVTEX co-channel: a carrier at -6 dB", carrier(-6), 0),
        new Check(
            "IEC 61097-6 5.2.7",
            "NAVTEX receiver's self-test",
            "≥ 36 valid characters",
            effort -> selfTest()));
  }

  private static Measurement selfTest() {
    var readout = new Readout();
    new SelfTest(
            DecoderChecks.SITE.receiver("bench", Frequency.ofKhz(518)),
            Generator.AUDIO_RATE_HZ,
            OptionalDouble.empty(),
            new Watch(readout, Clock.systemUTC(), Duration.ofMinutes(5)),
            seconds -> Instant.ofEpochMilli(Math.round(1000 * seconds)))
        .advance(60 * Generator.AUDIO_RATE_HZ);
    var printer = new NavtexPrinter();
    for (BitsRecord stretch : readout.records()) {
      printer.add(stretch.heardAt().toEpochMilli() / 1000.0, stretch.bits().llrs());
    }
    int length = TestSignal.MESSAGE.length();
    long valid =
        Math.round(length * (1 - printer.errorRate(TestSignal.MESSAGE_ID, TestSignal.MESSAGE)));
    return Measurement.of(valid >= 36, "%d of %d", valid, length);
  }

  /** The standard sends the test signal 25 times, which is the default effort. */
  private static Check check(
      String clauses, String test, Condition condition, double... frequencies) {
    return new Check(
        "IEC 61097-6 " + clauses,
        test,
        LIMIT,
        effort -> {
          String text = Emission.TEST_LINE.repeat(effort * 25 / 40).strip();
          double worst = 0;
          for (double hz : frequencies) {
            worst = Math.max(worst, condition.errorRate(text, hz));
          }
          return Measurement.of(
              worst < MOST_ERRORS, "CER %.2f %% in %d characters", 100 * worst, text.length());
        });
  }

  private static Condition carrier(double db) {
    return (text, hz) -> onAir(text, WANTED_DBUV, 0, new Unwanted(WANTED_DBUV + db, hz, false));
  }

  private static double onAir(String text, double levelDbuv, double offsetHz, Unwanted... unwanted)
      throws IOException {
    var sent = new Transmission(new Emission().message(ID, text).bits(), 1, levelDbuv, offsetHz);
    int rateHz =
        Arrays.stream(unwanted).anyMatch(other -> Math.abs(other.offsetHz()) > 2000)
            ? 16_000
            : 8_000;
    var printer = new NavtexPrinter();
    try (SampleStream audio =
        Generator.overTheAir(Mode.NAVTEX, rateHz, List.of(sent), List.of(unwanted))) {
      Recording.demodulate(
          audio,
          Mode.NAVTEX,
          OptionalDouble.of(Mode.NOMINAL_CENTRE_HZ),
          (stretch, side) -> printer.add(stretch.startSeconds(), stretch.llrs()));
    }
    return printer.errorRate(ID, text);
  }

  private static double beside(String text, double apartHz) {
    int rateHz = 72_000;
    double wantedHz = 32_000;
    float[] both =
        FskModulator.modulate(
            new Emission().message(ID, text).bits(), Mode.NAVTEX, rateHz, wantedHz);
    boolean[] otherBits =
        new Emission().message("KB02", new StringBuilder(text).reverse().toString()).bits();
    float[] other = FskModulator.modulate(otherBits, Mode.NAVTEX, rateHz, wantedHz + apartHz);
    for (int i = 0; i < Math.min(both.length, other.length); i++) {
      both[i] += other[i];
    }
    var printer = new NavtexPrinter();
    var demodulator =
        new NavtexDemodulator(
            rateHz,
            OptionalDouble.of(wantedHz),
            stretch -> printer.add(stretch.startSeconds(), stretch.llrs()));
    demodulator.accept(both, 0, both.length);
    demodulator.flush();
    return printer.errorRate(ID, text);
  }
}
