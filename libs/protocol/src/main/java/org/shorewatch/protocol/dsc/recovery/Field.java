package org.shorewatch.protocol.dsc.recovery;

import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.frame.Ending;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * What a symbol is expected to be, as a prior. Real ships break the tables, so every field but the
 * format and the end keeps a share for any symbol at all.
 */
enum Field {
  ALERT(share(1, 112)),
  ALL_SHIPS(share(1, 116)),
  STATION(share(0.9, 120), share(0.1, 114)),
  AREA(share(1, 102)),
  FORMAT(share(0.999, 102, 103, 112, 114, 116, 120, 121, 123), share(0.001, s -> s >= 100)),
  END(share(1, Ending.SYMBOLS::contains)),
  DIGITS(share(0.995, s -> s < 100), stray()),
  /** The ninth digit of an identity and the tenth, which is nearly always 0. */
  LAST_DIGITS(share(0.96, s -> s < 100 && s % 10 == 0), share(0.035, s -> s < 100), stray()),
  CASUALTY(share(0.8, s -> s < 100), share(0.195, 126), stray()),
  POSITION(share(0.895, s -> s < 100), share(0.1, 99), stray()),
  QUADRANT(share(0.895, s -> s < 40), share(0.1, 99), stray()),
  HOUR(share(0.895, s -> s < 24), share(0.1, 88), stray()),
  MINUTE(share(0.895, s -> s < 60), share(0.1, 88), stray()),
  NATURE(share(0.995, s -> s >= 100 && s <= 112), stray()),
  FOLLOW_UP(share(0.995, 100, 109, 113, 126), stray()),
  DISTRESS(share(0.995, 112), stray()),
  ACK_OR_RELAY(share(0.995, 110, 112), stray()),
  CATEGORY(share(0.995, 100, 106, 108, 110), stray()),
  COMMAND(share(0.695, s -> s >= 100), share(0.3, 126), stray()),
  MESSAGE(share(0.695, s -> s < 100), share(0.3, 126), stray()),
  POSITION_SPECIFIER(share(1, 100)),
  SPECIFIER(share(0.99, s -> s >= 100 && s <= 106), share(0.01, s -> s >= 100 && s <= 116)),
  ANY(share(0.9, s -> true), share(0.1, 126)),
  CHECK(share(1, s -> true));

  @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
  final double[] prior = new double[Word.SYMBOLS];

  Field(double[]... shares) {
    for (double[] share : shares) {
      Distributions.add(prior, share, 1);
    }
  }

  /** A place for the field in a table that lives only in memory. */
  @SuppressWarnings("EnumOrdinal")
  int slot() {
    return ordinal();
  }

  private static double[] stray() {
    return share(0.005, s -> true);
  }

  private static double[] share(double mass, Integer... symbols) {
    return share(mass, Set.of(symbols)::contains);
  }

  private static double[] share(double mass, IntPredicate symbols) {
    long count = IntStream.range(0, Word.SYMBOLS).filter(symbols).count();
    return IntStream.range(0, Word.SYMBOLS)
        .mapToDouble(s -> symbols.test(s) ? mass / count : 0)
        .toArray();
  }
}
