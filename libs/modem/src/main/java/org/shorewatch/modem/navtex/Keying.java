package org.shorewatch.modem.navtex;

import java.util.Arrays;
import java.util.List;
import org.shorewatch.protocol.navtex.code.Framing;
import org.shorewatch.protocol.radio.Mode;

/**
 * One window of one channel, bit by bit: both tones' outputs, and a first, non-coherent reading.
 */
final class Keying {
  /** The weaker output understates the noise, by half where there is no signal. */
  private static final double NOISE_OVER_WEAKER = 1.4;

  /** Of the window's mean power, so that digital silence reads as no signal. */
  private static final double LEAST_NOISE = 1e-5;

  private static final Smoothing LEVEL_SMOOTHING = Smoothing.over(20);
  private static final Smoothing NOISE_SMOOTHING = Smoothing.over(35);

  final BitClock clock;
  final Baseband low;
  final Baseband high;
  final double leastNoise;

  /** By bit, the log-likelihood of each tone against noise alone. */
  final double[] lowFit;

  final double[] highFit;
  final List<Framing.Pair> pairs;

  Keying(Baseband channel, double seconds, double likelyBaud) {
    ToneFilter lowFilter = new ToneFilter(channel, -Mode.NAVTEX.shiftHz() / 2.0);
    ToneFilter highFilter = new ToneFilter(channel, Mode.NAVTEX.shiftHz() / 2.0);
    clock = BitClock.recover(lowFilter, highFilter, seconds, likelyBaud);
    low = lowFilter.over(clock.starts(), clock.bitSeconds());
    high = highFilter.over(clock.starts(), clock.bitSeconds());
    double[] total = new double[length()];
    double[] weaker = new double[length()];
    Arrays.setAll(total, bit -> low.power(bit) + high.power(bit));
    Arrays.setAll(weaker, bit -> Math.min(low.power(bit), high.power(bit)));
    leastNoise = LEAST_NOISE * Arrays.stream(total).average().orElse(0) + Float.MIN_NORMAL;
    double[] level = LEVEL_SMOOTHING.of(total);
    double[] noise = NOISE_SMOOTHING.of(weaker);
    lowFit = new double[length()];
    highFit = new double[length()];
    for (int bit = 0; bit < length(); bit++) {
      double n = NOISE_OVER_WEAKER * noise[bit] + leastNoise;
      double snr = Math.max(0, level[bit] / n - 2);
      // Square-law detection, which is the best there is for a tone of unknown phase and strength.
      lowFit[bit] = low.power(bit) / n * snr / (1 + snr) - Math.log1p(snr);
      highFit[bit] = high.power(bit) / n * snr / (1 + snr) - Math.log1p(snr);
    }
    pairs = Framing.find(llrs());
  }

  int length() {
    return clock.starts().length;
  }

  float[] llrs() {
    float[] llrs = new float[length()];
    for (int bit = 0; bit < llrs.length; bit++) {
      llrs[bit] = (float) (lowFit[bit] - highFit[bit]);
    }
    return llrs;
  }

  /** How surely this is mode B traffic, in nats. */
  double evidence() {
    return Framing.strongestRun(pairs);
  }
}
