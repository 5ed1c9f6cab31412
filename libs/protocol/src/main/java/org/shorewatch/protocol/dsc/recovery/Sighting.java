package org.shorewatch.protocol.dsc.recovery;

import java.time.Instant;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * What stays of a copy once its soft bits are no longer needed.
 *
 * @param heardAt when its phasing began
 * @param leadingBits how far into the burst that was
 * @param own the symbols by this copy alone, with no help from the error-check character
 */
record Sighting(
    String id,
    String site,
    Channel channel,
    Instant heardAt,
    int leadingBits,
    double snrDb,
    double frequencyErrorHz,
    Symbols own) {

  private static final double SAME_START_BITS = 5;

  static Sighting of(ReportedCall report) {
    return new Sighting(
        report.id(),
        report.site(),
        new Channel(report.frequency(), report.origin()),
        report.heardAt(),
        0,
        Double.NaN,
        Double.NaN,
        report.symbols());
  }

  /**
   * A site hears one copy at a time, but may send it twice: again with its expansion, or once
   * within a burst that it began too early.
   */
  boolean isSameCopy(Sighting other) {
    double bitsApart = Math.abs(secondsAfter(other.heardAt)) * channel.frequency().mode().baud();
    return site.equals(other.site)
        && (leadingBits == other.leadingBits
            ? heardAt.equals(other.heardAt)
            : bitsApart < SAME_START_BITS);
  }

  double secondsAfter(Instant time) {
    return (double) (heardAt.getEpochSecond() - time.getEpochSecond())
        + (heardAt.getNano() - time.getNano()) / 1e9;
  }

  Reception receptionOf(Symbols call) {
    IntStream wrong = IntStream.range(0, call.size()).filter(i -> isWrong(i, call.get(i)));
    return new Reception(id, site, heardAt, snrDb, frequencyErrorHz, wrong.boxed().toList());
  }

  private boolean isWrong(int index, int symbol) {
    return index >= own.size()
        || own.get(index) == Symbols.UNKNOWN
        || (symbol != Symbols.UNKNOWN && own.get(index) != symbol);
  }
}
