package org.shorewatch.modem.navtex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shorewatch.protocol.navtex.code.Alphabet;
import org.shorewatch.protocol.navtex.code.Framing;

/** Seven bits of a window, and how probable it is that each signal was sent in them. */
final class Word {
  /** The log of the odds that the bits are no signal at all: mutilated at source, or misframed. */
  private static final double MUTILATED = -7;

  private static final double LEAST_PROBABILITY = 1e-14;

  /** Nats below the best signal, well past {@link #LEAST_PROBABILITY}. */
  private static final double NEGLIGIBLE = 45;

  private static final int FITTING_ROUNDS = 5;

  final int start;

  /** By signal. With the chance of mutilation they add up to 1. */
  final double[] probabilities = new double[Alphabet.SIZE];

  private final boolean inverted;
  private final Keying keying;

  /** Judged non-coherently and once, because a mutilated word also upsets the tones' phases. */
  private final double mutilated;

  /** By place, the probability of the lower tone, and the part of it that mutilation gives. */
  private final double[] lows = new double[Alphabet.BITS];

  private final double[] lowIfMutilated = new double[Alphabet.BITS];

  private Word(Keying keying, int start, boolean inverted) {
    this.keying = keying;
    this.start = start;
    this.inverted = inverted;
    double anyBits = MUTILATED;
    double[] fits = new double[Alphabet.SIZE];
    for (int place = 0; place < Alphabet.BITS; place++) {
      double low = keying.lowFit[start + place];
      double high = keying.highFit[start + place];
      anyBits += Math.max(low, high) + Math.log((1 + Math.exp(-Math.abs(low - high))) / 2);
      for (int signal = 0; signal < Alphabet.SIZE; signal++) {
        fits[signal] += isLow(signal, place) ? low : high;
      }
    }
    double anyBitsFit = anyBits;
    double odds = Arrays.stream(fits).map(fit -> Math.exp(fit - anyBitsFit)).sum() / Alphabet.SIZE;
    mutilated = 1 / (1 + odds);
    Arrays.setAll(lowIfMutilated, place -> mutilated / (1 + Math.exp(-plainLlr(place))));
    weigh(fits);
  }

  /** The whole words of a window, each weighed non-coherently. */
  static List<Word> of(Keying keying) {
    List<Word> words = new ArrayList<>();
    for (Framing.Pair pair : keying.pairs) {
      for (int start : new int[] {pair.start(), pair.start() + Alphabet.BITS}) {
        if (start + Alphabet.BITS <= keying.length()) {
          words.add(new Word(keying, start, pair.inverted()));
        }
      }
    }
    return words;
  }

  boolean carriesOnes(boolean low) {
    return low != inverted;
  }

  private boolean isLow(int signal, int place) {
    return Alphabet.bit(signal, place) != inverted;
  }

  /** How many of any signal's bits are on the given tone. */
  int bitsOn(boolean low) {
    return carriesOnes(low) ? Alphabet.ONES : Alphabet.BITS - Alphabet.ONES;
  }

  /** Takes each signal's log-likelihood against noise alone. */
  void weigh(double[] fits) {
    double best = Double.NEGATIVE_INFINITY;
    for (double fit : fits) {
      best = Math.max(best, fit);
    }
    double total = 0;
    for (int signal = 0; signal < Alphabet.SIZE; signal++) {
      probabilities[signal] = fits[signal] < best - NEGLIGIBLE ? 0 : Math.exp(fits[signal] - best);
      total += probabilities[signal];
    }
    System.arraycopy(lowIfMutilated, 0, lows, 0, Alphabet.BITS);
    for (int signal = 0; signal < Alphabet.SIZE; signal++) {
      probabilities[signal] *= (1 - mutilated) / total;
      for (int place = 0; place < Alphabet.BITS && probabilities[signal] > 0; place++) {
        lows[place] += isLow(signal, place) ? probabilities[signal] : 0;
      }
    }
  }

  double probabilityOfLow(int place) {
    return lows[place];
  }

  /**
   * Writes the soft bits from which a decoder that knows the code arrives at these probabilities.
   * The bits' own odds would not do: they already contain the code, which would count twice. The
   * fit is by iterative scaling.
   */
  void writeTo(float[] llrs) {
    double[] wanted = bitOdds(probabilities);
    double[] fitted = new double[Alphabet.BITS];
    double[] implied = new double[Alphabet.SIZE];
    double[] reached = new double[Alphabet.BITS];
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      Arrays.fill(implied, 1);
      for (int place = 0; place < Alphabet.BITS; place++) {
        fitted[place] += (wanted[place] - reached[place]) / 2;
        double odds = Math.exp(fitted[place]);
        for (int signal = 0; signal < Alphabet.SIZE; signal++) {
          implied[signal] *= isLow(signal, place) ? odds : 1;
        }
      }
      reached = bitOdds(implied);
    }
    for (int place = 0; place < Alphabet.BITS; place++) {
      llrs[start + place] = (float) (mutilated * plainLlr(place) + (1 - mutilated) * fitted[place]);
    }
  }

  private double plainLlr(int place) {
    return keying.lowFit[start + place] - keying.highFit[start + place];
  }

  private double[] bitOdds(double[] weights) {
    double least = LEAST_PROBABILITY * Arrays.stream(weights).sum() + Double.MIN_NORMAL;
    double[] odds = new double[Alphabet.BITS];
    for (int place = 0; place < Alphabet.BITS; place++) {
      double low = least;
      double high = least;
      for (int signal = 0; signal < Alphabet.SIZE; signal++) {
        low += isLow(signal, place) ? weights[signal] : 0;
        high += isLow(signal, place) ? 0 : weights[signal];
      }
      odds[place] = Math.log(low / high);
    }
    return odds;
  }
}
