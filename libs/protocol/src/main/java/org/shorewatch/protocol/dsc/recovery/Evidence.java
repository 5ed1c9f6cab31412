package org.shorewatch.protocol.dsc.recovery;

import java.util.Arrays;
import java.util.List;
import org.shorewatch.protocol.dsc.frame.Ending;
import org.shorewatch.protocol.dsc.frame.SoftWords;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * The likelihood of every symbol at every position, relative to random bits, from one copy or from
 * several. Position 0 is the format specifier.
 */
final class Evidence {
  /** More copies than this could take a likelihood out of the range of a double. */
  static final int MOST_COPIES = 16;

  private static final double[] UNHEARD = unheard();
  private static final int FIELDS = Field.values().length;

  /** How often an expansion takes the place of the two closing end-of-sequence words. */
  private static final double NO_CLOSING_WORDS = 0.01;

  private final double[][] symbols;

  /** By position, the likelihood that its DX word alone is each end of sequence. */
  private final double[][] closing;

  private final double[] logMasses;

  private Evidence(double[][] symbols, double[][] closing) {
    this.symbols = symbols;
    this.closing = closing;
    logMasses = new double[symbols.length * FIELDS];
    Arrays.fill(logMasses, Double.NaN);
  }

  static Evidence of(SoftWords words, double garbled) {
    double[][] symbols = new double[positions(words)][];
    double[][] closing = new double[symbols.length][Ending.SYMBOLS.size()];
    for (int position = 0; position < symbols.length; position++) {
      symbols[position] = UNHEARD.clone();
      for (int index = position == 0 ? -1 : position; index <= position; index++) {
        words.weigh(Word.dx(index), garbled, symbols[position]);
        words.weigh(Word.rx(index), garbled, symbols[position]);
      }
      for (int i = 0; i < Ending.SYMBOLS.size(); i++) {
        closing[position][i] = words.likelihood(Word.dx(position), Ending.SYMBOLS.get(i), garbled);
      }
    }
    return new Evidence(symbols, closing);
  }

  /** The copies must not be empty. */
  static Evidence of(List<Copy> copies) {
    return copies.stream()
        .limit(MOST_COPIES)
        .map(Copy::evidence)
        .reduce(Evidence::plus)
        .orElseThrow();
  }

  static int positions(SoftWords words) {
    return Math.max(1, (words.size() - Word.dx(0) + 1) / 2);
  }

  int positions() {
    return symbols.length;
  }

  Evidence plus(Evidence other) {
    return new Evidence(multiply(symbols, other.symbols), multiply(closing, other.closing));
  }

  double[] at(int position) {
    return position < symbols.length ? symbols[position] : UNHEARD;
  }

  double[] posterior(int position, Field field) {
    return Distributions.posterior(field.prior, likelihood(position, field));
  }

  /** The log of the likelihood that the position holds such a field. */
  double logMass(int position, Field field) {
    if (position >= symbols.length) {
      return 0;
    }
    int slot = position * FIELDS + field.slot();
    if (Double.isNaN(logMasses[slot])) {
      logMasses[slot] = Math.log(Distributions.dot(field.prior, likelihood(position, field)));
    }
    return logMasses[slot];
  }

  /** An end of sequence is sent twice more, after the error-check character. */
  private double[] likelihood(int position, Field field) {
    if (field != Field.END) {
      return at(position);
    }
    double expansion =
        Math.exp(logMass(position + 2, Field.ANY) + logMass(position + 3, Field.ANY));
    double[] likelihood = new double[Word.SYMBOLS];
    for (int i = 0; i < Ending.SYMBOLS.size(); i++) {
      int symbol = Ending.SYMBOLS.get(i);
      double closed = closing(position + 2, i) * closing(position + 3, i);
      likelihood[symbol] =
          at(position)[symbol] * ((1 - NO_CLOSING_WORDS) * closed + NO_CLOSING_WORDS * expansion);
    }
    return likelihood;
  }

  private double closing(int position, int ending) {
    return position < closing.length ? closing[position][ending] : 1;
  }

  private static double[][] multiply(double[][] a, double[][] b) {
    double[][] product = (a.length > b.length ? a : b).clone();
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      product[i] = Distributions.product(a[i], b[i], 1);
    }
    return product;
  }

  private static double[] unheard() {
    double[] ones = new double[Word.SYMBOLS];
    Arrays.fill(ones, 1);
    return ones;
  }
}
