package org.shorewatch.modem.navtex;

import java.util.Arrays;
import java.util.List;
import org.shorewatch.protocol.navtex.code.Alphabet;
import org.shorewatch.protocol.radio.Mode;

/**
 * The strength and phase of one tone, word by word. Each tone is followed apart, because two paths
 * fade the tones differently.
 *
 * <p>While a phase-continuous transmitter sends the other tone, this tone's phase moves on by the
 * shift times a bit. Every word has the same number of bits on each tone, so its starting phase is
 * known whatever the text, and only the turns within a word depend on the signal. A transmitter
 * that switches between two oscillators makes no turns.
 */
final class Tone {
  /** In words. Follows fading of about 1 Hz, and averages some 25 bits. */
  private static final Smoothing GAIN_SMOOTHING = Smoothing.fromNeighbours(2.5);

  private static final Smoothing SCATTER_SMOOTHING = Smoothing.over(3);
  private static final int TUNING_BINS = 4096;
  private static final double TUNING_REACH_HZ = 25;
  private static final int TURNS = Alphabet.BITS - Alphabet.ONES + 1;

  /** By signal, where its bits on one tone stand in a {@link #straightened} word. */
  private static final int[][] PATHS_OF_ONES = pathsOf(true);

  private static final int[][] PATHS_OF_ZEROS = pathsOf(false);

  private final boolean low;
  private final List<Word> words;
  private final Baseband outputs;

  /** By word, and then by place and the number of turns before it: the output turned back. */
  private final Baseband[] straightened;

  /** In cycles, for each bit on the other tone. */
  private final double turn;

  private final double offsetHz;
  private double[] gainRe = {};
  private double[] gainIm = {};

  /** The power that the gain leaves unexplained: noise, and whatever is not coherent. */
  private double[] scatter = {};

  Tone(boolean low, boolean phaseContinuous, Keying keying, List<Word> words) {
    this.low = low;
    this.words = words;
    outputs = low ? keying.low : keying.high;
    turn = phaseContinuous ? (low ? -1 : 1) * Mode.NAVTEX.shiftHz() / outputs.rate : 0;
    straightened = new Baseband[words.size()];
    straighten(0);
    offsetHz = strongestLine();
    straighten(offsetHz);
    follow();
  }

  /** How far the tone is from where its filter was put. */
  double offsetHz() {
    return offsetHz;
  }

  /** The power, over all the words, that the gain leaves unexplained. */
  double misfit() {
    return Arrays.stream(scatter).sum();
  }

  /** Estimates the gain from what the words are now believed to be. */
  void follow() {
    double[] re = new double[words.size()];
    double[] im = new double[words.size()];
    for (int w = 0; w < re.length; w++) {
      Baseband bits = expected(w);
      for (int place = 0; place < Alphabet.BITS; place++) {
        re[w] += bits.re[place] / (double) words.get(w).bitsOn(low);
        im[w] += bits.im[place] / (double) words.get(w).bitsOn(low);
      }
    }
    gainRe = GAIN_SMOOTHING.of(re);
    gainIm = GAIN_SMOOTHING.of(im);
    double[] left = new double[re.length];
    for (int w = 0; w < re.length; w++) {
      double explained = gainRe[w] * (2 * re[w] - gainRe[w]) + gainIm[w] * (2 * im[w] - gainIm[w]);
      left[w] = power(w, true) / words.get(w).bitsOn(low) - explained;
    }
    scatter = SCATTER_SMOOTHING.of(left);
  }

  /** The power in a word's outputs while this tone is believed to be on, or off. */
  double power(int w, boolean on) {
    Word word = words.get(w);
    double power = 0;
    for (int place = 0; place < Alphabet.BITS; place++) {
      double isLow = word.probabilityOfLow(place);
      power += (low == on ? isLow : 1 - isLow) * outputs.power(word.start + place);
    }
    return power;
  }

  /**
   * Adds this tone's share to each signal's log-likelihood. The model is Rician, so where the phase
   * cannot be followed, and the gain averages out, it is square-law detection.
   */
  void addFits(int w, double noise, double[] fits) {
    double spread = Math.max(noise, scatter[w]);
    double cost = Math.log(spread / noise);
    Baseband bits = straightened[w];
    double[] fitOf = new double[bits.re.length];
    for (int i = 0; i < fitOf.length; i++) {
      double re = bits.re[i] - gainRe[w];
      double im = bits.im[i] - gainIm[w];
      fitOf[i] = bits.power(i) / noise - (re * re + im * im) / spread - cost;
    }
    int[][] paths = paths(words.get(w));
    for (int signal = 0; signal < Alphabet.SIZE; signal++) {
      for (int i : paths[signal]) {
        fits[signal] += fitOf[i];
      }
    }
  }

  /** A word's outputs with the keying taken off, averaged over what it may be. */
  private Baseband expected(int w) {
    Word word = words.get(w);
    Baseband bits = new Baseband(Alphabet.BITS, outputs.rate);
    for (int signal = 0; signal < Alphabet.SIZE; signal++) {
      float probability = (float) word.probabilities[signal];
      if (probability > 1e-6) {
        for (int i : paths(word)[signal]) {
          bits.re[i / TURNS] += probability * straightened[w].re[i];
          bits.im[i / TURNS] += probability * straightened[w].im[i];
        }
      }
    }
    return bits;
  }

  private int[][] paths(Word word) {
    return word.carriesOnes(low) ? PATHS_OF_ONES : PATHS_OF_ZEROS;
  }

  private static int[][] pathsOf(boolean one) {
    int[][] paths = new int[Alphabet.SIZE][one ? Alphabet.ONES : Alphabet.BITS - Alphabet.ONES];
    for (int signal = 0; signal < Alphabet.SIZE; signal++) {
      for (int place = 0, found = 0; place < Alphabet.BITS; place++) {
        if (Alphabet.bit(signal, place) == one) {
          paths[signal][found] = place * TURNS + place - found;
          found++;
        }
      }
    }
    return paths;
  }

  private void straighten(double mistuningHz) {
    double drift = -mistuningHz / outputs.rate;
    Rotor[] turns = new Rotor[TURNS];
    Arrays.setAll(turns, n -> new Rotor(n * turn, 0));
    double cycles = 0;
    for (int w = 0; w < straightened.length; w++) {
      Word word = words.get(w);
      straightened[w] = new Baseband(Alphabet.BITS * TURNS, outputs.rate);
      Rotor rotor = new Rotor(cycles + drift * word.start, drift);
      for (int place = 0; place < Alphabet.BITS; place++) {
        int bit = word.start + place;
        double re = rotor.turnedRe(outputs.re[bit], outputs.im[bit]);
        double im = rotor.turnedIm(outputs.re[bit], outputs.im[bit]);
        rotor.advance();
        for (int n = 0; n < TURNS; n++) {
          straightened[w].re[place * TURNS + n] = (float) turns[n].turnedRe(re, im);
          straightened[w].im[place * TURNS + n] = (float) turns[n].turnedIm(re, im);
        }
      }
      cycles += turn * word.bitsOn(!low);
    }
  }

  /** With the keying off, the tone is a carrier, and the periodogram's peak is its frequency. */
  private double strongestLine() {
    Baseband carrier = new Baseband(TUNING_BINS, outputs.rate);
    for (int w = 0; w < words.size(); w++) {
      Baseband bits = expected(w);
      System.arraycopy(bits.re, 0, carrier.re, words.get(w).start, Alphabet.BITS);
      System.arraycopy(bits.im, 0, carrier.im, words.get(w).start, Alphabet.BITS);
    }
    carrier.transform();
    int reach = (int) (TUNING_REACH_HZ / outputs.rate * TUNING_BINS);
    int best = 0;
    for (int bin = -reach; bin <= reach; bin++) {
      if (carrier.power(bin & (TUNING_BINS - 1)) > carrier.power(best & (TUNING_BINS - 1))) {
        best = bin;
      }
    }
    return best * outputs.rate / TUNING_BINS;
  }
}
