package org.shorewatch.protocol.dsc.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * What some evidence says was sent.
 *
 * @param likeliest the best guess at every symbol
 * @param known the same, with unknown in place of each doubtful symbol
 * @param confidence the probability that {@code likeliest} is right and verifies
 * @param logEvidence the log of the odds that this is DSC at all, rather than random bits
 * @param distress the probability that it is a distress call of some kind
 * @param formatHeard the words of the first symbol speak for it. If only the error-check character
 *     does, this may be the tail of another call, read from a false start.
 */
record Reading(
    Symbols likeliest,
    Symbols known,
    double confidence,
    double logEvidence,
    double distress,
    boolean formatHeard) {
  /** No single ok call is to have more than a 1 in 10,000 chance of being wrong. */
  private static final double OK_CONFIDENCE = 0.9999;

  private static final double KNOWN_SYMBOL = 0.99;
  private static final double CERTAIN_DISTRESS = 0.999;

  /** Random bits reach odds of e^x with a probability of at most e^-x. */
  private static final double LEAST_EVIDENCE = 20;

  private static final double LEAST_EXPANSION_EVIDENCE = 10;
  private static final int DISTRESS = 112;
  private static final int ALL_SHIPS = 116;
  private static final int ADDRESS_SYMBOLS = 5;

  static Reading of(Evidence evidence) {
    return of(evidence, Layouts.CALLS);
  }

  /** The specifiers and data that follow a call, if they verify; otherwise none. */
  static Symbols expansion(Evidence evidence, int callSize) {
    Reading reading = of(evidence, Layouts.expansionsAfter(callSize));
    return reading.confidence >= OK_CONFIDENCE && reading.logEvidence > LEAST_EXPANSION_EVIDENCE
        ? reading.likeliest.slice(0, reading.likeliest.size() - 1)
        : Symbols.NONE;
  }

  private static Reading of(Evidence evidence, List<Layout> layouts) {
    var odds = new LayoutOdds(evidence, layouts);
    int[] likeliest = IntStream.range(0, odds.layout().size()).map(odds::likeliest).toArray();
    int[] known = new int[likeliest.length];
    Arrays.setAll(
        known,
        i -> odds.probability(i, likeliest[i]) >= KNOWN_SYMBOL ? likeliest[i] : Symbols.UNKNOWN);
    int category =
        likeliest[0] == DISTRESS ? 0 : likeliest[0] == ALL_SHIPS ? 1 : 1 + ADDRESS_SYMBOLS;
    double marked = category < likeliest.length ? odds.probability(category, DISTRESS) : 0;
    return new Reading(
        Symbols.of(likeliest),
        Symbols.of(known),
        odds.probability(likeliest),
        odds.logEvidence(),
        Math.max(marked, odds.distressShape()),
        evidence.at(odds.layout().first())[likeliest[0]] > 1);
  }

  boolean isOk() {
    return formatHeard && confidence >= OK_CONFIDENCE && logEvidence > LEAST_EVIDENCE;
  }

  /** When this many readings were tried, they share the one chance of being wrong. */
  boolean isSureAsOneOf(long tries) {
    return (1 - confidence) * tries <= 1 - OK_CONFIDENCE;
  }

  /** A distress call is shown however damaged; any other needs what EN 300 338-1 §8.2.1 asks. */
  boolean isWorthShowing() {
    return logEvidence > LEAST_EVIDENCE
        && (distress >= CERTAIN_DISTRESS || hasFormatAddressAndEnd());
  }

  private boolean hasFormatAddressAndEnd() {
    int head = known.get(0) == ALL_SHIPS ? 1 : 1 + ADDRESS_SYMBOLS;
    return formatHeard
        && known.slice(0, head).isComplete()
        && known.get(known.size() - 1) != Symbols.UNKNOWN;
  }
}
