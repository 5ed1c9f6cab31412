package org.shorewatch.modem.iq;

import java.util.Arrays;

/**
 * A low-pass filter that also changes the sample rate, by any ratio: a polyphase, Kaiser-windowed
 * sinc. Output sample k stands at the time k / outRate, so the filter adds no delay to time stamps.
 */
public final class Resampler {
  /** Leaves 20 dB in hand against the strongest neighbour of IEC 61097-8, at +70 dB. */
  private static final double REJECTION_DB = 90;

  /** The nearest phase is used; its timing error stays 45 dB below a signal in the pass band. */
  private static final int PHASES = 128;

  private final float[][] taps;
  private final double step;
  private float[] history;
  private int held;
  private double position;
  private float[] output = new float[0];

  /** Passes up to {@code passHz} and rejects from {@code stopHz}. */
  public Resampler(double inRateHz, double outRateHz, double passHz, double stopHz) {
    this(inRateHz, outRateHz, passHz, stopHz, REJECTION_DB);
  }

  /** The cost is in proportion to the rejection, which must be at least 50 dB. */
  public Resampler(
      double inRateHz, double outRateHz, double passHz, double stopHz, double rejectionDb) {
    step = inRateHz / outRateHz;
    // Kaiser's estimate of the length, rounded up to suit the unrolled sum.
    double needed = (rejectionDb - 8) / (2.285 * 2 * Math.PI * (stopHz - passHz) / inRateHz);
    int length = 4 * (int) Math.ceil((needed + 1) / 4);
    taps = new float[step == Math.rint(step) ? 1 : PHASES][];
    Arrays.setAll(
        taps,
        phase ->
            taps(length, (double) phase / taps.length, (passHz + stopHz) / inRateHz, rejectionDb));
    history = new float[length];
    held = length / 2 - 1;
  }

  /** Returns how many samples now stand at the start of {@link #output}. */
  public int process(float[] samples, int count) {
    if (history.length < held + count) {
      history = Arrays.copyOf(history, held + count);
    }
    System.arraycopy(samples, 0, history, held, count);
    held += count;
    int most = (int) (held / step) + 2;
    if (output.length < most) {
      output = new float[most];
    }
    int made = 0;
    for (; (int) position + taps[0].length <= held; position += step) {
      int first = (int) position;
      output[made++] = sum(taps[(int) ((position - first) * taps.length)], first);
    }
    int used = Math.min((int) position, held);
    System.arraycopy(history, used, history, 0, held - used);
    held -= used;
    position -= used;
    return made;
  }

  /** Valid until the next call of {@link #process}. */
  public float[] output() {
    return output;
  }

  // The JIT may not reorder a float sum, so four sums keep the processor's pipelines full.
  private float sum(float[] weights, int first) {
    float[] samples = history;
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < weights.length - 3; i += 4) {
      a += weights[i] * samples[first + i];
      b += weights[i + 1] * samples[first + i + 1];
      c += weights[i + 2] * samples[first + i + 2];
      d += weights[i + 3] * samples[first + i + 3];
    }
    return (a + b) + (c + d);
  }

  /** {@code cutoff} is a fraction of half the sample rate. */
  private static float[] taps(int length, double delay, double cutoff, double rejectionDb) {
    double beta = 0.1102 * (rejectionDb - 8.7);
    double half = length / 2.0;
    float[] taps = new float[length];
    for (int i = 0; i < length; i++) {
      double time = i - (half - 1) - delay;
      double angle = Math.PI * cutoff * time;
      double window = bessel(beta * Math.sqrt(1 - time * time / (half * half))) / bessel(beta);
      taps[i] = (float) (cutoff * window * (angle == 0 ? 1 : Math.sin(angle) / angle));
    }
    return taps;
  }

  /** The modified Bessel function of order zero, by its power series. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-12 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
