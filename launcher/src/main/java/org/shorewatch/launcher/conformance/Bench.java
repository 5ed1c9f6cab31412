package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shorewatch.launcher.conformance.Generator.Unwanted;
import org.shorewatch.launcher.conformance.Readout.Errors;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Mode;

/** Sends a series of calls to the equipment under test, and counts the errors. */
record Bench(Mode mode, List<Symbols> calls) {
  /** Stands for 0.775 V, and leaves room for the 10 dB above it. */
  static final double NOMINAL_DBFS = -12;

  /** The hiss of a sound card. */
  static final double QUIET_DBFS = -90;

  private static final int DOTS = 20;

  /** Not a whole number, so that each call meets the samples at another timing. */
  private static final double GAP_BITS = 120.37;

  static Bench ofAlerts(Mode mode, int count) {
    return new Bench(mode, TestCalls.alerts(count));
  }

  /** Levels and offsets are functions of a call's number. */
  List<Transmission> transmissions(IntToDoubleFunction levelDb, IntToDoubleFunction offsetHz) {
    return IntStream.range(0, calls.size())
        .mapToObj(
            i ->
                new Transmission(
                    TestCalls.bits(TestCalls.words(calls.get(i)), DOTS),
                    GAP_BITS / mode.baud(),
                    levelDb.applyAsDouble(i),
                    offsetHz.applyAsDouble(i)))
        .toList();
  }

  Errors onAudio(IntToDoubleFunction levelDbfs, IntToDoubleFunction offsetHz, double noiseDbfs)
      throws IOException {
    return Readout.of(mode, Generator.audio(mode, transmissions(levelDbfs, offsetHz), noiseDbfs))
        .errors(calls);
  }

  Errors onAir(IntToDoubleFunction levelDbuv, double offsetHz, Unwanted... unwanted)
      throws IOException {
    double widestHz =
        Arrays.stream(unwanted).mapToDouble(other -> Math.abs(other.offsetHz())).max().orElse(0);
    int rateHz = mode == Mode.DSC_VHF ? 96_000 : 8_000;
    // The channel lies an eighth up the band, and each unwanted signal must fit in with it.
    while (widestHz > 0.3 * rateHz) {
      rateHz *= 2;
    }
    var audio =
        Generator.overTheAir(
            mode, rateHz, transmissions(levelDbuv, i -> offsetHz), List.of(unwanted));
    return Readout.of(mode, audio).errors(calls);
  }
}
