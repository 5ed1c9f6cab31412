package org.shorewatch.benchmarks.dsc;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Mode;

/** Random calls, with every digit free that the tables leave free. */
final class Traffic {
  private final RandomGenerator random;
  private final Mode mode;

  Traffic(Mode mode, RandomGenerator random) {
    this.mode = mode;
    this.random = random;
  }

  Symbols alert() {
    return join(of(112), ship(), distress(), of(127));
  }

  /** Alerts, relays, working calls, tests, and now and then a call that fits no table. */
  Symbols any() {
    return switch (random.nextInt(10)) {
      case 0, 1, 2, 3 -> alert();
      case 4 -> join(of(116, 112), ship(), of(112), ship(), distress(), of(127));
      case 5 ->
          join(of(120), ship(), of(108), ship(), of(118, 126, 126, 126, 126, 126, 126, 126, 122));
      case 6 ->
          join(
              of(123),
              ship(),
              of(100),
              ship(),
              of(101, 126, 90, 0, 25, 106),
              pairs(random.nextInt(2, 8)),
              of(117));
      default -> join(of(120), ship(), of(100), ship(), of(telephony(), 126), pairs(6), of(117));
    };
  }

  private int[] ship() {
    return of(
        random.nextInt(20, 78),
        random.nextInt(100),
        random.nextInt(100),
        random.nextInt(100),
        10 * random.nextInt(10));
  }

  private int[] distress() {
    return join(
            of(random.nextInt(100, 111), random.nextInt(39)),
            pairs(4),
            of(random.nextInt(24), random.nextInt(60), telephony()))
        .toArray();
  }

  private int telephony() {
    return mode == Mode.DSC_VHF ? 100 : 109;
  }

  private int[] pairs(int count) {
    return IntStream.range(0, count).map(i -> random.nextInt(100)).toArray();
  }

  private static int[] of(int... symbols) {
    return symbols;
  }

  private static Symbols join(int[]... parts) {
    return Symbols.of(Arrays.stream(parts).flatMapToInt(IntStream::of).toArray());
  }
}
