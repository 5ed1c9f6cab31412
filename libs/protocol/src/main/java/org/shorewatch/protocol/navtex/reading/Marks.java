package org.shorewatch.protocol.navtex.reading;

import java.util.List;
import java.util.stream.IntStream;
import org.shorewatch.protocol.navtex.code.Alphabet;

/**
 * Recognises the fixed parts of the frame by correlation, in signals too faded to read one by one.
 * That settles ZCZC, the shifts and NNNN, and tells which signals are letters and which digits. It
 * never chooses among the letters or digits of B1 to B4.
 */
final class Marks {
  private static final int[] LETTER = IntStream.range(0, 26).toArray();
  private static final int[] DIGIT =
      "0123456789".chars().map(c -> Alphabet.signal((char) c, true)).toArray();

  // @ is any letter, # any digit, > the figures shift and < the letters shift.
  private static final List<int[][]> HEADERS =
      List.of(shape("ZCZC @@>##\r\n"), shape("ZCZC <@@>##\r\n"));
  private static final List<int[][]> ENDS = List.of(shape("\r\nNNNN\r\n"), shape("\r\n<NNNN\r\n"));

  /** In nats. A clean header scores 31 and a clean end 28; no other clean text comes near. */
  private static final double CONVINCING = 13;

  /** What phasing is followed by is nearly always a header. */
  private static final double CONVINCING_AFTER_PHASING = 4;

  private static final int PHASING_MEMORY = 24;

  /** The odds that a frame departs from its usual form at any one signal. */
  private static final double DEPARTURE = 1e-4;

  private Marks() {}

  /** Narrows the probabilities, by position and then by signal, wherever a mark is found. */
  static void sharpen(double[][] signals) {
    int lastPhasing = -PHASING_MEMORY;
    for (int at = 0; at < signals.length; at++) {
      if (signals[at][Alphabet.PHASING] > 0.99) {
        lastPhasing = at;
      }
      boolean expected = at - lastPhasing < PHASING_MEMORY;
      if (apply(HEADERS, signals, at, expected ? CONVINCING_AFTER_PHASING : CONVINCING)) {
        lastPhasing = -PHASING_MEMORY;
      }
      apply(ENDS, signals, at, CONVINCING);
    }
  }

  private static boolean apply(List<int[][]> shapes, double[][] signals, int at, double needed) {
    for (int[][] shape : shapes) {
      double fit = fit(shape, signals, at);
      if (fit > needed
          && IntStream.range(1, shape.length).allMatch(i -> fit(shape, signals, at + i) < fit)) {
        for (int i = 0; i < shape.length && at + i < signals.length; i++) {
          narrow(signals[at + i], shape[i]);
        }
        return true;
      }
    }
    return false;
  }

  private static double fit(int[][] shape, double[][] signals, int at) {
    double ratio = 1;
    for (int i = 0; i < shape.length && at + i < signals.length; i++) {
      double allowed = 0;
      for (int signal : shape[i]) {
        allowed += signals[at + i][signal];
      }
      ratio *= allowed * Alphabet.SIZE / shape[i].length + DEPARTURE;
    }
    return Math.log(ratio);
  }

  private static void narrow(double[] probabilities, int[] allowed) {
    // A signal that was plainly something else stays what it was.
    double[] narrowed = probabilities.clone();
    for (int signal : allowed) {
      narrowed[signal] /= DEPARTURE;
    }
    System.arraycopy(Probabilities.normalised(narrowed), 0, probabilities, 0, narrowed.length);
  }

  private static int[][] shape(String pattern) {
    return pattern
        .chars()
        .mapToObj(
            c ->
                switch (c) {
                  case '@' -> LETTER;
                  case '#' -> DIGIT;
                  case '>' -> new int[] {Alphabet.FIGURES};
                  case '<' -> new int[] {Alphabet.LETTERS};
                  default -> new int[] {Alphabet.signal((char) c, false)};
                })
        .toArray(int[][]::new);
  }
}
