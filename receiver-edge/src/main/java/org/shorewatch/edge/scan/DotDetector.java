package org.shorewatch.edge.scan;

import java.util.Arrays;
import org.shorewatch.modem.dsp.Downconverter;
import org.shorewatch.protocol.radio.Mode;

/** Counts how long an MF/HF dot pattern has lasted, trying several bit timings at once. */
final class DotDetector {
  private static final int STEPS_A_BIT = 8;
  private static final int RATE_HZ = STEPS_A_BIT * Mode.DSC_HF.baud();
  private static final double TONE_RADIANS = Math.PI * Mode.DSC_HF.shiftHz() / RATE_HZ;

  /** The weaker tone may have this share of the stronger one's power. */
  private static final double MOST_CROSSTALK = 0.8;

  private final Downconverter baseband;
  private final float[] re = new float[STEPS_A_BIT];
  private final float[] im = new float[STEPS_A_BIT];
  private final int[] lastBits = new int[STEPS_A_BIT];
  private final int[] runs = new int[STEPS_A_BIT];
  private int step;

  DotDetector(int rateHz, double centreHz) {
    baseband = new Downconverter(rateHz, RATE_HZ, centreHz, 250, 0.015, this::step);
  }

  void accept(float[] samples, int count) {
    baseband.accept(samples, 0, count);
  }

  /** The alternating bits up to now. */
  int dots() {
    return Arrays.stream(runs).max().orElse(0);
  }

  void reset() {
    Arrays.fill(runs, 0);
  }

  private void step(float sampleRe, float sampleIm) {
    re[step] = sampleRe;
    im[step] = sampleIm;
    step = (step + 1) % STEPS_A_BIT;
    double lower = power(-TONE_RADIANS);
    double upper = power(TONE_RADIANS);
    int bit = upper < MOST_CROSSTALK * lower ? 1 : lower < MOST_CROSSTALK * upper ? -1 : 0;
    runs[step] = bit * lastBits[step] < 0 ? runs[step] + 1 : Math.abs(bit);
    lastBits[step] = bit;
  }

  /** Of the last bit's samples, at one tone. */
  private double power(double radians) {
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < STEPS_A_BIT; i++) {
      int at = (step + i) % STEPS_A_BIT;
      double cos = Math.cos(radians * i);
      double sin = Math.sin(radians * i);
      sumRe += re[at] * cos + im[at] * sin;
      sumIm += im[at] * cos - re[at] * sin;
    }
    return sumRe * sumRe + sumIm * sumIm;
  }
}
