package org.shorewatch.modem.navtex;

import java.util.Arrays;
import java.util.List;
import org.shorewatch.protocol.navtex.code.Alphabet;

/**
 * Coherent detection by expectation-maximisation: the words give each tone's gain, the gains give
 * better words, and so round again.
 */
final class CoherentReading {
  private static final int ROUNDS = 3;

  /** Nearly every transmitter is phase-continuous, and phasing alone fits both kinds. */
  private static final double CLEARLY_BETTER = 0.9;

  /** In words. */
  private static final Smoothing NOISE_SMOOTHING = Smoothing.over(5);

  /** The share of a tone's power in the other tone's filter: sinc² of 1.7. */
  private static final double CROSSTALK = 0.0229;

  /** A bit's filter is 100 Hz wide, and S/N is stated in 300 Hz. */
  private static final double NOISE_BANDWIDTHS = 3;

  /** S/N beyond ±30 dB cannot be told from what leaks between the filters. */
  private static final double LEAST_RATIO = 1e-3;

  private final Keying keying;
  private final List<Word> words;
  private final Tone low;
  private final Tone high;

  CoherentReading(Keying keying) {
    this.keying = keying;
    words = Word.of(keying);
    List<Tone> continuous = tones(true);
    List<Tone> switched = tones(false);
    List<Tone> likelier =
        misfit(switched) < CLEARLY_BETTER * misfit(continuous) ? switched : continuous;
    low = likelier.get(0);
    high = likelier.get(1);
    for (int round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        low.follow();
        high.follow();
      }
      double[] off = new double[words.size()];
      Arrays.setAll(off, w -> power(w, false) + keying.leastNoise);
      double[] noise = NOISE_SMOOTHING.of(off);
      for (int w = 0; w < words.size(); w++) {
        double[] fits = new double[Alphabet.SIZE];
        low.addFits(w, noise[w], fits);
        high.addFits(w, noise[w], fits);
        words.get(w).weigh(fits);
      }
    }
  }

  /** The soft bits from {@code from} up to {@code to}. */
  float[] llrs(int from, int to) {
    float[] llrs = keying.llrs();
    for (Word word : words) {
      if (word.start + Alphabet.BITS > from && word.start < to) {
        word.writeTo(llrs);
      }
    }
    return Arrays.copyOfRange(llrs, from, to);
  }

  double snrDb(int from, int to) {
    double on = keying.leastNoise;
    double off = keying.leastNoise;
    for (int w = 0; w < words.size(); w++) {
      if (words.get(w).start >= from && words.get(w).start < to) {
        on += power(w, true);
        off += power(w, false);
      }
    }
    double signal = Math.max(LEAST_RATIO * off, on - off) / (1 - CROSSTALK);
    double noise = NOISE_BANDWIDTHS * (off - CROSSTALK * signal);
    return 10 * Math.log10(signal / Math.max(LEAST_RATIO * signal, noise));
  }

  /** How far the tones' centre is from where the channel was put. */
  double offsetHz() {
    return (low.offsetHz() + high.offsetHz()) / 2;
  }

  private List<Tone> tones(boolean phaseContinuous) {
    return List.of(
        new Tone(true, phaseContinuous, keying, words),
        new Tone(false, phaseContinuous, keying, words));
  }

  private static double misfit(List<Tone> tones) {
    return tones.stream().mapToDouble(Tone::misfit).sum();
  }

  private double power(int w, boolean on) {
    return (low.power(w, on) + high.power(w, on)) / Alphabet.BITS;
  }
}
