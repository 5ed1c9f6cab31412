package org.shorewatch.protocol.dsc.frame;

import java.util.Arrays;

/**
 * Soft bits read as words. A likelihood here is relative to random bits, so a word that was not
 * heard has likelihood 1 for every symbol. Bits are kept as on the wire, in steps of 1/8.
 */
public final class SoftWords {
  private static final int STEPS_PER_UNIT = 8;
  private static final int MOST_STEPS = 127;
  private static final int HALF = Word.BITS / 2;
  private static final int[] WORDS = new int[Word.SYMBOLS];

  /** Twice the probability of a 1, by the bit's steps above the lowest. */
  private static final double[] ONE = new double[2 * MOST_STEPS + 1];

  static {
    Arrays.setAll(WORDS, Word::of);
    Arrays.setAll(ONE, i -> 2 / (1 + Math.exp((double) (MOST_STEPS - i) / STEPS_PER_UNIT)));
  }

  private final byte[] steps;

  /** The bits from {@code from} to {@code to}. Any before the first, or NaN, were not heard. */
  public SoftWords(float[] llrs, int from, int to) {
    steps = new byte[Math.max(0, to - from)];
    for (int i = Math.max(0, -from); i < steps.length; i++) {
      int rounded = Math.round(llrs[from + i] * STEPS_PER_UNIT);
      steps[i] = (byte) Math.max(-MOST_STEPS, Math.min(MOST_STEPS, rounded));
    }
  }

  /** The number of words, counting one that was cut short. */
  public int size() {
    return (steps.length + Word.BITS - 1) / Word.BITS;
  }

  public float llr(int word, int bit) {
    return (float) step(word * Word.BITS + bit) / STEPS_PER_UNIT;
  }

  /** The symbol by hard decisions, or unknown if the zero count fails. */
  public int slice(int word) {
    int bits = 0;
    for (int bit = 0; bit < Word.BITS; bit++) {
      bits |= step(word * Word.BITS + bit) > 0 ? 1 << bit : 0;
    }
    return Word.symbol(bits);
  }

  /**
   * The likelihood that a word is a symbol.
   *
   * @param garbled the probability that a word is random bits, whatever its soft bits claim
   */
  public double likelihood(int word, int symbol, double garbled) {
    return (1 - garbled) * product(word * Word.BITS, WORDS[symbol], 0) + garbled;
  }

  /** Multiplies each symbol's entry by its {@link #likelihood}. */
  public void weigh(int word, double garbled, double[] symbols) {
    double[] first = patterns(word * Word.BITS, 1 - garbled);
    double[] last = patterns(word * Word.BITS + HALF, 1);
    for (int symbol = 0; symbol < Word.SYMBOLS; symbol++) {
      symbols[symbol] *=
          first[WORDS[symbol] & (first.length - 1)] * last[WORDS[symbol] >> HALF] + garbled;
    }
  }

  /** The mean {@link #likelihood} of all symbols, if the word is not garbled. */
  public double soundness(int word) {
    int from = word * Word.BITS;
    double[] byOnes = new double[Word.DATA_BITS + 1];
    byOnes[0] = 1.0 / Word.SYMBOLS;
    for (int bit = 0; bit < Word.DATA_BITS; bit++) {
      int step = step(from + bit);
      for (int ones = bit; ones >= 0; ones--) {
        byOnes[ones + 1] += byOnes[ones] * ONE[MOST_STEPS + step];
        byOnes[ones] *= ONE[MOST_STEPS - step];
      }
    }
    double sum = 0;
    for (int ones = 0; ones < byOnes.length; ones++) {
      // Symbols with as many ones have the same check bits.
      sum += byOnes[ones] * product(from, WORDS[(1 << ones) - 1], Word.DATA_BITS);
    }
    return sum;
  }

  /** The cosine between the two, over the bits that both have: 1 for the very same noise. */
  public double resemblance(SoftWords other) {
    long both = 0;
    long mine = 0;
    long theirs = 0;
    for (int i = 0; i < Math.min(steps.length, other.steps.length); i++) {
      both += (long) steps[i] * other.steps[i];
      mine += (long) steps[i] * steps[i];
      theirs += (long) other.steps[i] * other.steps[i];
    }
    return both == 0 ? 0 : both / Math.sqrt((double) mine * theirs);
  }

  /** The mean size of the soft bits. */
  public double loudness() {
    double sum = 0;
    for (byte step : steps) {
      sum += Math.abs(step);
    }
    return sum / STEPS_PER_UNIT / Math.max(1, steps.length);
  }

  /** The likelihood of a word's bits from {@code firstBit} on. */
  private double product(int from, int bits, int firstBit) {
    double product = 1;
    for (int bit = firstBit; bit < Word.BITS; bit++) {
      int step = step(from + bit);
      product *= ONE[MOST_STEPS + ((bits >> bit & 1) == 1 ? step : -step)];
    }
    return product;
  }

  /** The likelihood of each pattern of five bits. */
  private double[] patterns(int from, double scale) {
    double[] patterns = new double[1 << HALF];
    patterns[0] = scale;
    for (int bit = 0; bit < HALF; bit++) {
      double one = ONE[MOST_STEPS + step(from + bit)];
      double zero = ONE[MOST_STEPS - step(from + bit)];
      for (int i = 0; i < 1 << bit; i++) {
        patterns[i | 1 << bit] = patterns[i] * one;
        patterns[i] *= zero;
      }
    }
    return patterns;
  }

  private int step(int bit) {
    return bit < steps.length ? steps[bit] : 0;
  }
}
