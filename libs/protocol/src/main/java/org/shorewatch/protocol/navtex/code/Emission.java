package org.shorewatch.protocol.navtex.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A NAVTEX emission in collective mode B, framed as ITU-R M.540 asks, built part by part. */
public final class Emission {
  /** One line of the standard test signal, IEC 61097-6 §5.1.2. */
  public static final String TEST_LINE = "ABCDEFGHIJ KLMNOPQRST UVWXYZ1234 567890?., -()'=/+ \n";

  /** A character and its repetition take 14 bits at 100 Bd. */
  public static final double SECONDS_PER_SIGNAL = 0.14;

  private static final double FIRST_PHASING_SECONDS = 10;
  private static final double LATER_PHASING_SECONDS = 5;
  private static final int CLOSING_ALPHAS = 17;
  private static final int REPETITION_DELAY = 2;

  private final List<Integer> signals = new ArrayList<>();

  /** Phasing, the header, the text and NNNN. */
  public Emission message(String id, String text) {
    return phasing(signals.isEmpty() ? FIRST_PHASING_SECONDS : LATER_PHASING_SECONDS)
        .text("ZCZC " + id + "\n" + text.stripTrailing() + "\nNNNN\n")
        .signal(Alphabet.LINE_FEED);
  }

  public Emission phasing(double seconds) {
    signals.addAll(
        Collections.nCopies((int) Math.ceil(seconds / SECONDS_PER_SIGNAL), Alphabet.PHASING));
    return this;
  }

  /** Bare text, after a letters shift. Each line ending is sent as CR LF. */
  public Emission text(String text) {
    signals.add(Alphabet.LETTERS);
    boolean figures = false;
    for (char c : text.toUpperCase(Locale.ROOT).replaceAll("\\R", "\r\n").toCharArray()) {
      if (Alphabet.signal(c, figures) < 0) {
        figures = !figures;
        signals.add(figures ? Alphabet.FIGURES : Alphabet.LETTERS);
      }
      int signal = Alphabet.signal(c, figures);
      if (signal < 0) {
        throw new IllegalArgumentException("NAVTEX has no character '" + c + "'");
      }
      signals.add(signal);
    }
    return this;
  }

  public Emission signal(int signal) {
    signals.add(signal);
    return this;
  }

  /** The DX and RX slots in turn, closed by two seconds of alpha. True is the lower tone. */
  public boolean[] bits() {
    int pairs = signals.size() + CLOSING_ALPHAS;
    boolean[] bits = new boolean[pairs * Framing.PAIR_BITS];
    for (int pair = 0; pair < pairs; pair++) {
      int repeated = signalAt(pair - REPETITION_DELAY);
      int rx = repeated == Alphabet.PHASING ? Alphabet.ALPHA : repeated;
      for (int place = 0; place < Alphabet.BITS; place++) {
        bits[pair * Framing.PAIR_BITS + place] = Alphabet.bit(signalAt(pair), place);
        bits[pair * Framing.PAIR_BITS + Alphabet.BITS + place] = Alphabet.bit(rx, place);
      }
    }
    return bits;
  }

  private int signalAt(int index) {
    return index >= 0 && index < signals.size() ? signals.get(index) : Alphabet.ALPHA;
  }
}
