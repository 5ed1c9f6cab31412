package org.shorewatch.protocol.navtex.reading;

import java.util.Arrays;
import java.util.List;
import org.shorewatch.protocol.navtex.code.Alphabet;
import org.shorewatch.protocol.navtex.code.Framing;
import org.shorewatch.protocol.navtex.code.Likelihoods;

/** What a teleprinter makes of soft bits, with the place in the bits of each character. */
final class Printout {
  /** A character is printed when it is at least this probable, and is lost otherwise. */
  private static final double CERTAIN = 0.9;

  private static final double DISTRUST = 0.002;

  /** Five seconds of phasing part two messages; less may interrupt one. */
  private static final int PHASING_BETWEEN_MESSAGES = 32;

  private static final int CLOSING_ALPHAS = 10;

  private final StringBuilder text = new StringBuilder();
  private final int[] firstBits;

  Printout(float[] llrs) {
    List<Framing.Pair> pairs = Framing.find(llrs);
    double[][] signals = signals(new Likelihoods(llrs), pairs);
    Marks.sharpen(signals);
    double[] figuresCase = Shifts.figuresCase(signals);
    firstBits = new int[pairs.size()];
    int phasing = 0;
    int alphas = 0;
    for (int at = 0; at < signals.length; at++) {
      char printed = print(signals[at], figuresCase[at]);
      if (printed != Alphabet.SILENT && printed != Copy.LOST) {
        phasing = 0;
        alphas = 0;
      } else if ((signals[at][Alphabet.PHASING] > CERTAIN && ++phasing == PHASING_BETWEEN_MESSAGES)
          || (signals[at][Alphabet.ALPHA] > CERTAIN && ++alphas == CLOSING_ALPHAS)) {
        printed = Messages.BREAK;
      }
      if (printed != Alphabet.SILENT) {
        firstBits[text.length()] = pairs.get(at).start();
        text.append(printed);
      }
    }
  }

  String text() {
    return text.toString();
  }

  /** Where the DX copy of the character at {@code index} begins. */
  int firstBit(int index) {
    return firstBits[index];
  }

  private static double[][] signals(Likelihoods likelihoods, List<Framing.Pair> pairs) {
    double[][] signals = new double[pairs.size()][];
    boolean[] present = Presence.of(pairs);
    for (int at = 0; at < signals.length; at++) {
      if (!present[at]) {
        signals[at] = new double[Alphabet.SIZE];
        Arrays.fill(signals[at], 1.0 / Alphabet.SIZE);
        continue;
      }
      Framing.Pair dx = pairs.get(at);
      // Looking the repetition up on the path keeps the copies together across a bit slip.
      boolean onPath = at + 2 < signals.length;
      Framing.Pair rx = onPath ? pairs.get(at + 2) : dx;
      int rxStart = rx.start() + (onPath ? Alphabet.BITS : Framing.REPETITION_BITS);
      signals[at] =
          Probabilities.normalised(
              Likelihoods.ofBoth(
                  likelihoods.ofWord(dx.start(), dx.inverted()),
                  likelihoods.ofWord(rxStart, rx.inverted()),
                  DISTRUST));
    }
    return signals;
  }

  private static char print(double[] probabilities, double figuresCase) {
    // The signals from the letters shift onwards print nothing, so need not be told apart.
    if (Arrays.stream(probabilities, Alphabet.LETTERS, Alphabet.SIZE).sum() >= CERTAIN) {
      return Alphabet.SILENT;
    }
    int signal = Probabilities.likeliest(probabilities);
    char letter = Alphabet.printed(signal, false);
    char figure = Alphabet.printed(signal, true);
    boolean caseKnown = letter == figure || Math.max(figuresCase, 1 - figuresCase) >= CERTAIN;
    if (probabilities[signal] < CERTAIN || !caseKnown) {
      return Copy.LOST;
    }
    return figuresCase > 0.5 ? figure : letter;
  }
}
