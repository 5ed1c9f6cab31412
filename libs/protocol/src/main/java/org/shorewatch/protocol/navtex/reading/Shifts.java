package org.shorewatch.protocol.navtex.reading;

import java.util.Arrays;
import org.shorewatch.protocol.navtex.code.Alphabet;

/**
 * Works out whether each signal stands in the letters or the figures case when shifts were lost, by
 * the forward-backward algorithm over those two states. How often each signal occurs in either case
 * is evidence of the case only, never of which signal was sent.
 */
final class Shifts {
  // Rough occurrences of A to Z in a thousand signals of warnings and forecasts, in each case.
  private static final double[] IN_LETTERS =
      counts("70 13 27 27 90 17 20 27 65 2 6 37 23 70 55 17 1 58 50 70 25 13 18 3 11 2");
  private static final double[] IN_FIGURES =
      counts("70 3 8 .02 45 .02 .02 .02 25 .02 4 4 85 22 28 110 65 45 4 70 22 3 70 10 22 2");

  // By case. Shifts come mostly between words, and one that changes nothing hardly ever within one.
  private static final double[][] WITHIN_WORD = {
    frequencies(IN_LETTERS, 160, 0.5, 30), frequencies(IN_FIGURES, 90, 110, 0.5)
  };
  private static final double[][] AFTER_GAP = {
    frequencies(IN_LETTERS, 20, 15, 170), frequencies(IN_FIGURES, 40, 800, 10)
  };

  /** A reading that is less probable is ruled out, so that no text overrules a clean shift. */
  private static final double RULED_OUT = 1e-6;

  /** The odds that a letters shift has vanished without trace, within a word and before one. */
  private static final double VANISHED_WITHIN_WORD = 1e-3;

  private static final double VANISHED_AFTER_GAP = 3e-2;

  /** Only a signal that has no figure, at most this far ahead, can betray such a shift. */
  private static final int BETRAYED_WITHIN = 24;

  private static final double FIGURES_AT_FIRST = 0.25;
  private static final double ALL_BUT_CERTAIN = 1 - 1e-9;

  private Shifts() {}

  /** The probability, for each position, that the figures case was in force when it was sent. */
  static double[] figuresCase(double[][] signals) {
    double[][][] steps = steps(signals);
    double[] figuresCase = new double[signals.length];
    double figures = FIGURES_AT_FIRST;
    for (int at = 0; at < signals.length; at++) {
      figuresCase[at] = figures;
      double[][] step = steps[at];
      figures =
          share(
              (1 - figures) * step[0][1] + figures * step[1][1],
              (1 - figures) * step[0][0] + figures * step[1][0]);
    }
    double later = 0.5;
    for (int at = signals.length - 1; at >= 0; at--) {
      double[][] step = steps[at];
      later =
          share(
              step[1][0] * (1 - later) + step[1][1] * later,
              step[0][0] * (1 - later) + step[0][1] * later);
      later = Math.max(1 - ALL_BUT_CERTAIN, Math.min(ALL_BUT_CERTAIN, later));
      figuresCase[at] = share(figuresCase[at] * later, (1 - figuresCase[at]) * (1 - later));
    }
    return figuresCase;
  }

  /** For each signal, the weight of passing from each case (0 letters, 1 figures) to each. */
  private static double[][][] steps(double[][] signals) {
    double[][][] steps = new double[signals.length][][];
    int betrayal = Integer.MAX_VALUE;
    for (int at = signals.length - 1; at >= 0; at--) {
      steps[at] = step(signals[at], at == 0 ? 0 : gap(signals[at - 1]));
      if (betrayal - at <= BETRAYED_WITHIN) {
        double odds = VANISHED_WITHIN_WORD + VANISHED_AFTER_GAP * gap(signals[at]);
        steps[at][1][0] += odds * steps[at][1][1];
      }
      int signal = Probabilities.likeliest(signals[at]);
      if (signal == Alphabet.FIGURES || signal == Alphabet.LETTERS) {
        betrayal = Integer.MAX_VALUE;
      } else if (signal < IN_FIGURES.length && IN_FIGURES[signal] < 1) {
        betrayal = at;
      }
    }
    return steps;
  }

  private static double[][] step(double[] probabilities, double afterGap) {
    double[][] step = new double[2][2];
    for (int from = 0; from < 2; from++) {
      for (int signal = 0; signal < Alphabet.SIZE; signal++) {
        int to = signal == Alphabet.LETTERS ? 0 : signal == Alphabet.FIGURES ? 1 : from;
        double frequency =
            afterGap * AFTER_GAP[from][signal] + (1 - afterGap) * WITHIN_WORD[from][signal];
        step[from][to] += probabilities[signal] < RULED_OUT ? 0 : probabilities[signal] * frequency;
      }
    }
    return step;
  }

  private static double gap(double[] probabilities) {
    return probabilities[Alphabet.SPACE]
        + probabilities[Alphabet.LINE_FEED]
        + probabilities[Alphabet.PHASING];
  }

  private static double share(double part, double rest) {
    return part / (part + rest);
  }

  private static double[] counts(String list) {
    return Arrays.stream(list.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static double[] frequencies(
      double[] printing, double spaces, double letters, double figures) {
    double[] frequencies = Arrays.copyOf(printing, Alphabet.SIZE);
    frequencies[Alphabet.CARRIAGE_RETURN] = 25;
    frequencies[Alphabet.LINE_FEED] = 25;
    frequencies[Alphabet.SPACE] = spaces;
    frequencies[Alphabet.LETTERS] = letters;
    frequencies[Alphabet.FIGURES] = figures;
    Probabilities.normalised(frequencies);
    // The idle signals say nothing of the case.
    Arrays.fill(frequencies, Alphabet.BLANK, Alphabet.SIZE, 1e-3);
    return frequencies;
  }
}
