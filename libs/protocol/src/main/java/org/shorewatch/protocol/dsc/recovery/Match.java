package org.shorewatch.protocol.dsc.recovery;

import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * Whether some evidence is a copy of a given call. Likeness alone cannot tell, because real calls
 * have twins: the same ship a minute on, or its sister with the next MMSI.
 *
 * @param support the log of the odds for this call against an unrelated one of its kind
 * @param twins the summed likelihood ratios of the calls that differ from it only slightly
 */
record Match(double support, double twins) {

  /** There are some 2,000 twins, so this much makes them as likely, on average, as the call. */
  private static final double CONTRADICTED = 2000;

  private static final double CERTAIN = 4;

  /** Twins whose changes cancel in the error-check character are far rarer than the others. */
  private static final double CANCELLING = 1.0 / 500;

  /** A distant relative differs in each symbol with this probability. */
  private static final double DIFFERING = 0.05;

  private static final double RELATIVE_WEIGHT = 50;

  /** No single symbol speaks louder than this, since its words may be garbled alike. */
  private static final double LOUDEST = 1e5;

  /** The call must have no unknown symbol. */
  static Match of(Evidence evidence, Symbols call) {
    Layout layout = Layouts.of(call);
    double support = 0;
    double[] changes = new double[Word.SYMBOLS];
    double cancelling = 0;
    double relatives = 1;
    double loudest = 1;
    for (int i = 0; i < call.size(); i++) {
      double[] prior = layout.field(i).prior;
      double[] likelihood = evidence.at(i);
      double rivals = Distributions.dot(prior, likelihood) / likelihood[call.get(i)];
      support -= Math.log(Math.min(LOUDEST, rivals));
      double[] change = changes(likelihood, call.get(i));
      cancelling += Distributions.dot(changes, change);
      Distributions.add(changes, change, 1);
      double factor = 1 + DIFFERING * (Math.min(LOUDEST, rivals) - 1);
      relatives *= factor;
      loudest = Math.max(loudest, factor);
    }
    double[] check = changes(evidence.at(call.size()), Framing.errorCheck(call.toArray()));
    double distant = RELATIVE_WEIGHT * Math.max(0, relatives / loudest - 1);
    return new Match(
        support, Distributions.dot(changes, check) + CANCELLING * cancelling + distant);
  }

  boolean isContradicted() {
    return twins > CONTRADICTED || support < -Kinship.NONE.supportNeeded;
  }

  boolean isLikely(Kinship kinship) {
    return support > kinship.supportNeeded && !isContradicted();
  }

  /** For choosing between two calls that are both likely. */
  double claim(Kinship kinship) {
    return support - kinship.supportNeeded / 2;
  }

  boolean isCertain() {
    return isLikely(Kinship.NONE) && twins < CERTAIN;
  }

  /** The likelihood ratio of each change to a symbol, by the bits that change. */
  private static double[] changes(double[] likelihood, int symbol) {
    double[] ratios = new double[Word.SYMBOLS];
    double scale = 1 / likelihood[symbol];
    for (int change = 1; change < Word.SYMBOLS; change++) {
      double ratio = likelihood[symbol ^ change] * scale;
      ratios[change] = ratio < LOUDEST ? ratio : LOUDEST;
    }
    return ratios;
  }
}
