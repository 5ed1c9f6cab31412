package org.shorewatch.modem.dsp;

/**
 * Real audio to complex baseband at any other rate, by a polyphase windowed-sinc band-pass filter.
 * Output {@code m} belongs to the time {@code m / outputRate}, with no delay. DC is removed, and a
 * sample that is not a number counts as silence.
 */
public final class Downconverter {
  /** Receives the baseband, sample by sample. */
  @FunctionalInterface
  public interface Sink {
    void accept(float re, float im);
  }

  private static final int BLOCK = 2048;
  private static final int PHASES_PER_OUTPUT = 64;
  private static final double DC_CORNER_HZ = 30;
  private static final float LARGEST_SAMPLE = 1e10f;

  /** Keeps the DC estimate of a silent input out of the slow, subnormal range. */
  private static final float HUM = 1e-18f;

  private final int outputRate;
  private final int wholeStep;
  private final int partStep;
  private final double radiansPerInput;
  private final float dcGain;
  private final int tapCount;
  private final float[][] tapsRe;
  private final float[][] tapsIm;
  private final float[] window;
  private final Sink sink;
  private final double[] stepCos = new double[2];
  private final double[] stepSin = new double[2];

  private int filled;
  private int next;
  private int remainder;
  private float dc;
  private double turnRe = 1;
  private double turnIm;

  /**
   * @param cutoffHz the distance from the centre at which the filter is 6 dB down
   * @param spanSeconds the filter's length; its edges are about {@code 3 / spanSeconds} Hz wide
   */
  public Downconverter(
      int inputRate,
      int outputRate,
      double centreHz,
      double cutoffHz,
      double spanSeconds,
      Sink sink) {
    this.outputRate = outputRate;
    this.sink = sink;
    wholeStep = inputRate / outputRate;
    partStep = inputRate % outputRate;
    radiansPerInput = 2 * Math.PI * centreHz / inputRate;
    dcGain = (float) (2 * Math.PI * DC_CORNER_HZ / inputRate);
    tapCount = Math.max(2 * (int) Math.ceil(spanSeconds * inputRate / 2), 2 * wholeStep + 2);
    int phases = partStep == 0 ? 1 : PHASES_PER_OUTPUT * outputRate / inputRate + 1;
    tapsRe = new float[phases][tapCount];
    tapsIm = new float[phases][tapCount];
    for (int phase = 0; phase < phases; phase++) {
      design(phase, partStep == 0 ? 0 : (phase + 0.5) / phases, cutoffHz / inputRate);
    }
    for (int extra = 0; extra < 2; extra++) {
      stepCos[extra] = Math.cos(radiansPerInput * (wholeStep + extra));
      stepSin[extra] = -Math.sin(radiansPerInput * (wholeStep + extra));
    }
    window = new float[tapCount + BLOCK];
    filled = tapCount / 2 - 1;
  }

  public void accept(float[] samples, int offset, int length) {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, window.length - filled);
      take(samples, offset + done, count);
      done += count;
      while (next + tapCount <= filled) {
        emit();
      }
      if (filled == window.length) {
        filled -= next;
        System.arraycopy(window, next, window, 0, filled);
        next = 0;
      }
    }
  }

  /** Pushes out what the filter still holds, by feeding it silence. */
  public void flush() {
    accept(new float[tapCount], 0, tapCount);
  }

  private void design(int phase, double fraction, double cutoff) {
    for (int tap = 0; tap < tapCount; tap++) {
      int lag = tap - (tapCount / 2 - 1);
      double x = lag - fraction;
      double sinc = x == 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * x) / (Math.PI * x);
      double hann = 0.5 + 0.5 * Math.cos(2 * Math.PI * x / tapCount);
      tapsRe[phase][tap] = (float) (sinc * hann * Math.cos(radiansPerInput * lag));
      tapsIm[phase][tap] = (float) (-sinc * hann * Math.sin(radiansPerInput * lag));
    }
  }

  private void take(float[] samples, int offset, int count) {
    float level = dc;
    float keep = 1 - dcGain;
    for (int i = 0; i < count; i++) {
      float sample = Math.abs(samples[offset + i]) < LARGEST_SAMPLE ? samples[offset + i] : 0;
      window[filled + i] = sample - level;
      level = level * keep + (sample * dcGain + HUM);
    }
    dc = level;
    filled += count;
  }

  private void emit() {
    if (partStep == 0) {
      filterFolded();
    } else {
      filter();
    }
    advance();
  }

  private void filter() {
    int phase = (int) ((long) remainder * tapsRe.length / outputRate);
    float[] re = tapsRe[phase];
    float[] im = tapsIm[phase];
    // Two sums for each part, because one would wait on its own additions.
    float evenRe = 0;
    float evenIm = 0;
    float oddRe = 0;
    float oddIm = 0;
    for (int tap = 0; tap < re.length - 1; tap += 2) {
      float even = window[next + tap];
      float odd = window[next + tap + 1];
      evenRe += even * re[tap];
      evenIm += even * im[tap];
      oddRe += odd * re[tap + 1];
      oddIm += odd * im[tap + 1];
    }
    give(evenRe + oddRe, evenIm + oddIm);
  }

  /** With no fraction of a sample to bridge, the taps mirror each other, which halves the work. */
  private void filterFolded() {
    float[] re = tapsRe[0];
    float[] im = tapsIm[0];
    int middle = tapCount / 2 - 1;
    int last = next + 2 * middle;
    float evenRe = window[next + middle] * re[middle];
    float evenIm = 0;
    float oddRe = 0;
    float oddIm = 0;
    int tap = 0;
    for (; tap < middle - 1; tap += 2) {
      evenRe += (window[next + tap] + window[last - tap]) * re[tap];
      evenIm += (window[next + tap] - window[last - tap]) * im[tap];
      oddRe += (window[next + tap + 1] + window[last - tap - 1]) * re[tap + 1];
      oddIm += (window[next + tap + 1] - window[last - tap - 1]) * im[tap + 1];
    }
    if (tap < middle) {
      evenRe += (window[next + tap] + window[last - tap]) * re[tap];
      evenIm += (window[next + tap] - window[last - tap]) * im[tap];
    }
    give(evenRe + oddRe, evenIm + oddIm);
  }

  private void give(float sumRe, float sumIm) {
    sink.accept(
        (float) (sumRe * turnRe - sumIm * turnIm), (float) (sumRe * turnIm + sumIm * turnRe));
  }

  private void advance() {
    remainder += partStep;
    int extra = remainder >= outputRate ? 1 : 0;
    remainder -= extra * outputRate;
    next += wholeStep + extra;
    // Rounding moves the rotor's length by under 1e-4 a year, which no detector notices.
    double turned = turnRe * stepCos[extra] - turnIm * stepSin[extra];
    turnIm = turnRe * stepSin[extra] + turnIm * stepCos[extra];
    turnRe = turned;
  }
}
