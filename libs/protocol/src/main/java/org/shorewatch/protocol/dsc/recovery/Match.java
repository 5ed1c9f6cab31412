package org.shorewatch.protocol.dsc.recovery;

import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * Whether some evidence is a copy of a given call. Likeness alone cannot tell, because real calls
 * have twins: the same ship a minute on, or its sister with the next MMSI.
 */
final class Match {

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

  private static final double LOG_LOUDEST = Math.log(LOUDEST);

  private final Evidence evidence;
  private final Symbols call;

  /** By symbol, the log of the likelihood of any that may stand there, over that of the call's. */
  private final double[] logRivals;

  /** The log of the odds for this call against an unrelated one of its kind. */
  private final double support;

  private Match(Evidence evidence, Symbols call) {
    this.evidence = evidence;
    this.call = call;
    Layout layout = Layouts.of(call);
    logRivals = new double[call.size()];
    for (int i = 0; i < call.size(); i++) {
      Field field = layout.field(i);
      double[] likelihood = evidence.at(i);
      // The mass of an end of sequence includes its closing words, which are no rivals.
      double logMass =
          field == Field.END
              ? Math.log(Distributions.dot(field.prior, likelihood))
              : evidence.logMass(i, field);
      logRivals[i] = Math.min(LOG_LOUDEST, logMass - Math.log(likelihood[call.get(i)]));
    }
    support = -Distributions.sum(logRivals);
  }

  /** The call must have no unknown symbol. */
  static Match of(Evidence evidence, Symbols call) {
    return new Match(evidence, call);
  }

  /** The summed likelihood ratios of the calls that differ only slightly. It is costly. */
  private double twins() {
    double[] changes = new double[Word.SYMBOLS];
    double cancelling = 0;
    double relatives = 1;
    double loudest = 1;
    for (int i = 0; i < call.size(); i++) {
      double[] likelihood = evidence.at(i);
      int symbol = call.get(i);
      double scale = 1 / likelihood[symbol];
      for (int change = 1; change < Word.SYMBOLS; change++) {
        double ratio = limited(likelihood[symbol ^ change] * scale);
        cancelling += changes[change] * ratio;
        changes[change] += ratio;
      }
      double factor = 1 + DIFFERING * (Math.exp(logRivals[i]) - 1);
      relatives *= factor;
      loudest = Math.max(loudest, factor);
    }
    double[] likelihood = evidence.at(call.size());
    int check = Framing.errorCheck(call.toArray());
    double checked = 0;
    for (int change = 1; change < Word.SYMBOLS; change++) {
      checked += changes[change] * limited(likelihood[check ^ change] / likelihood[check]);
    }
    return checked
        + CANCELLING * cancelling
        + RELATIVE_WEIGHT * Math.max(0, relatives / loudest - 1);
  }

  boolean isContradicted() {
    return support < -Kinship.NONE.supportNeeded || twins() > CONTRADICTED;
  }

  boolean isLikely(Kinship kinship) {
    return support > kinship.supportNeeded && !isContradicted();
  }

  /** For choosing between two calls that are both likely. */
  double claim(Kinship kinship) {
    return support - kinship.supportNeeded / 2;
  }

  boolean isCertain() {
    return support > Kinship.NONE.supportNeeded && twins() < CERTAIN;
  }

  private static double limited(double ratio) {
    return ratio < LOUDEST ? ratio : LOUDEST;
  }
}
