package org.shorewatch.modem.dsc;

import java.util.function.DoubleConsumer;
import org.shorewatch.modem.dsp.Fft;

/**
 * Looks across the audio band for two tones 170 Hz apart that stand above their surroundings, in a
 * spectrum averaged over about a second.
 */
final class ToneFinder {
  private static final double LOWEST_HZ = 400;
  private static final double HIGHEST_HZ = 3000;
  private static final double WIDEST_BIN_HZ = 32;
  private static final double AVERAGING_SECONDS = 1.2;
  private static final int FRAMES_PER_SEARCH = 8;

  /** Distances from the centre: dots put their power at 100 Hz, and other bits at 85. */
  private static final double TONE_HZ = 88;

  private static final double BESIDE_HZ = 250;
  private static final double BAND_HZ = 80;

  /** The weaker tone over the louder side. A call at -4 dB gives about 1.6. */
  private static final double LEAST_CONTRAST = 1.45;

  private final Fft fft;
  private final double binHz;
  private final float[] window;
  private final float[] re;
  private final float[] im;

  /** The averaged spectrum, summed from bin 0 up to each bin. */
  private final double[] below;

  private final DoubleConsumer found;
  private int filled;
  private long frames;

  /** Tells of the best centre , a few times a second while it lasts. */
  ToneFinder(int sampleRate, DoubleConsumer found) {

    this.found = found;
    int size = Integer.highestOneBit((int) (2 * sampleRate / WIDEST_BIN_HZ) - 1);
    fft = new Fft(size);
    binHz = (double) sampleRate / size;
    window = new float[size];
    for (int i = 0; i < size; i++) {
      window[i] = (float) Math.sin(Math.PI * (i + 0.5) / size);
    }
    re = new float[size];
    im = new float[size];
    below = new double[(int) ((HIGHEST_HZ + BESIDE_HZ + BAND_HZ) / binHz) + 3];
  }

  /** How many samples may be given before the next search. */
  int room() {
    return 2 * window.length - filled;
  }

  /** Takes at most {@link #room} samples. Two frames share a transform, as its two parts. */
  void accept(float[] samples, int offset, int length) {
    for (int i = offset; i < offset + length; i++, filled++) {
      int at = filled & (window.length - 1);
      (filled < window.length ? re : im)[at] =
          Math.abs(samples[i]) < 1e10f ? samples[i] * window[at] : 0;
    }
    if (room() == 0) {
      filled = 0;
      average();
      frames += 2;
      if (frames % FRAMES_PER_SEARCH == 0) {
        search();
      }
    }
  }

  private void average() {
    fft.transform(re, im);
    double keep = Math.exp(-2 / binHz / AVERAGING_SECONDS);
    double sum = 0;
    for (int bin = 1; bin < below.length; bin++) {
      int mirror = re.length - bin;
      sum +=
          (double) re[bin] * re[bin]
              + (double) im[bin] * im[bin]
              + (double) re[mirror] * re[mirror]
              + (double) im[mirror] * im[mirror]
              + 1e-30;
      below[bin] = below[bin] * keep + sum;
    }
  }

  private void search() {
    double bestHz = Double.NaN;
    double best = LEAST_CONTRAST;
    for (double hz = LOWEST_HZ; hz <= HIGHEST_HZ; hz += 20) {
      double contrast =
          Math.min(power(hz - TONE_HZ), power(hz + TONE_HZ))
              / Math.max(power(hz - BESIDE_HZ), power(hz + BESIDE_HZ));
      if (contrast > best) {
        best = contrast;
        bestHz = hz;
      }
    }
    if (!Double.isNaN(bestHz)) {
      found.accept(bestHz);
    }
  }

  private double power(double hz) {
    return powerBelow(hz + BAND_HZ / 2) - powerBelow(hz - BAND_HZ / 2);
  }

  private double powerBelow(double hz) {
    double position = hz / binHz - 0.5;
    int bin = (int) position;
    return below[bin] + (below[bin + 1] - below[bin]) * (position - bin);
  }
}
