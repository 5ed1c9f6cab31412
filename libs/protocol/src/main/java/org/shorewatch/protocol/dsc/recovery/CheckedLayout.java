package org.shorewatch.protocol.dsc.recovery;

import java.util.Arrays;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * The exact posterior of one layout's symbols under the error-check character. The exclusive or of
 * independent symbols is a convolution, which the Walsh-Hadamard transform makes a product.
 */
final class CheckedLayout {
  /** How often the character is wrong as sent. Such a call is read, but is never ok. */
  private static final double MISSENT = 1e-4;

  final Layout layout;

  /** The factor by which the check raises the layout's likelihood: at most 128. */
  final double gain;

  private final double[][] unchecked;
  private final double[][] spectra;

  /** For each index, the product of the spectra before it. */
  private final double[][] before;

  CheckedLayout(Layout layout, Evidence evidence) {
    this.layout = layout;
    int count = layout.size() + 1;
    unchecked = new double[count][];
    spectra = new double[count][];
    before = new double[count + 1][];
    before[0] = new double[Word.SYMBOLS];
    Arrays.fill(before[0], 1);
    for (int i = 0; i < count; i++) {
      unchecked[i] = evidence.posterior(layout.first() + i, layout.field(i));
      spectra[i] = Distributions.hadamard(unchecked[i].clone());
      before[i + 1] = Distributions.product(before[i], spectra[i], 1);
    }
    gain = weight(Distributions.sum(before[count]));
  }

  /** Adds each symbol's probabilities, times a share, to those of its position. */
  void addTo(double[][] positions, double share) {
    double[] after = spectra[layout.size()];
    for (int i = layout.size() - 1; i >= 0; i--) {
      double[] others = Distributions.hadamard(Distributions.product(before[i], after, 1));
      double[] position = positions[layout.first() + i];
      double scale = share / gain;
      for (int symbol = 0; symbol < Word.SYMBOLS; symbol++) {
        position[symbol] += scale * unchecked[i][symbol] * weight(others[symbol]);
      }
      after = Distributions.product(after, spectra[i], 1);
    }
  }

  /** That these symbols were sent, and with the right error-check character. */
  double probability(int[] symbols) {
    double product = (1 - MISSENT) * Word.SYMBOLS / gain;
    for (int i = 0; i < symbols.length; i++) {
      product *= unchecked[i][symbols[i]];
    }
    return product * unchecked[symbols.length][Framing.errorCheck(symbols)];
  }

  private static double weight(double agreement) {
    return (1 - MISSENT) * agreement + MISSENT;
  }
}
