package org.shorewatch.benchmarks.dsc;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.shorewatch.modem.air.Interference;
import org.shorewatch.modem.air.RadioPath;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Mode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Long watches on audio that holds no call. */
@Command(
    name = "dsc-quiet",
    description = "Listen to noise, tones and speech; fails if any call comes out.")
public final class DscQuietBenchmark implements Callable<Integer> {
  private static final int RATE = 8000;
  private static final int PIECE_SECONDS = 20;

  @Option(names = "--hours", description = "Hours on each band (default: 24).")
  double hours = 24;

  @Option(names = "--seed", description = "The random seed (default: 1).")
  long seed = 1;

  @Override
  public Integer call() {
    int calls = 0;
    for (Mode mode : List.of(Mode.DSC_HF, Mode.DSC_VHF)) {
      SplittableRandom random = new SplittableRandom(seed);
      Watch watch = new Watch(mode, RATE, 1, OptionalDouble.empty());
      for (int piece = 0; piece < hours * 3600 / PIECE_SECONDS; piece++) {
        watch.hear(0, piece(mode, piece, random));
      }
      watch.flush();
      List<RecoveredCall> found = watch.takeCalls();
      long distress = found.stream().filter(call -> Tally.isDistress(call.symbols())).count();
      System.out.printf(
          Locale.ROOT,
          "%-8s %.1f hours: %d bursts forwarded, %d calls, %d of them distress%n",
          mode,
          hours,
          watch.bursts(),
          found.size(),
          distress);
      calls += found.size();
    }
    return calls == 0 ? 0 : 1;
  }

  /** In turn: noise, static, a keyed carrier, random bits on DSC's own tones, and speech twice. */
  private static float[] piece(Mode mode, int number, SplittableRandom random) {
    float[] audio =
        new RadioPath(mode, RATE, random.nextDouble(-6, 30), random)
            .idle(PIECE_SECONDS * mode.baud());
    double centreHz = Mode.NOMINAL_CENTRE_HZ;
    switch (number % 6) {
      case 0 -> {}
      case 1 ->
          Interference.addCrashes(
              audio, RATE, random.nextDouble(0.2, 10), random.nextDouble(0.002, 0.1), 30, random);
      case 2 ->
          Interference.addTone(
              audio,
              RATE,
              centreHz + random.nextDouble(-3, 3) * mode.shiftHz() / 2,
              0,
              random.nextDouble(0.1, 30),
              1.4,
              random);
      case 3 ->
          Interference.addTone(
              audio,
              RATE,
              centreHz,
              mode.shiftHz(),
              mode.baud() * (random.nextBoolean() ? 1 : random.nextDouble(0.4, 1)),
              1.4,
              random);
      default -> Interference.addSpeech(audio, RATE, 2, random);
    }
    return audio;
  }
}
