package org.shorewatch.protocol.dsc.recovery;

import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** Compares and merges calls that have unknown symbols and no soft bits to go by. */
final class Agreement {
  /** The format, the end and an identity: the least that singles out a call. */
  private static final int LEAST_SHARED = 7;

  private Agreement() {}

  /** Whether the two have enough known symbols in common, and differ in none. */
  static boolean holds(Symbols a, Symbols b, Kinship kinship) {
    if (a.size() != b.size()) {
      return false;
    }
    int shared = 0;
    for (int i = 0; i < a.size(); i++) {
      if (a.get(i) != Symbols.UNKNOWN && b.get(i) != Symbols.UNKNOWN) {
        if (a.get(i) != b.get(i)) {
          return false;
        }
        shared++;
      }
    }
    return shared >= LEAST_SHARED || kinship == Kinship.REPEAT;
  }

  /** The newer symbols with their gaps filled from the older, so that nothing known is lost. */
  static Symbols merge(Symbols older, Symbols newer) {
    if (older.size() != newer.size()) {
      return (newer.isComplete() || known(newer) >= known(older)) ? newer : older;
    }
    return Symbols.of(
        IntStream.range(0, newer.size())
            .map(i -> newer.get(i) == Symbols.UNKNOWN ? older.get(i) : newer.get(i))
            .toArray());
  }

  private static long known(Symbols symbols) {
    return IntStream.of(symbols.toArray()).filter(symbol -> symbol != Symbols.UNKNOWN).count();
  }
}
