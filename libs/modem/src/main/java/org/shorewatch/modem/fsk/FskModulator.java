package org.shorewatch.modem.fsk;

import org.shorewatch.protocol.radio.Mode;

/** Phase-continuous frequency-shift keying. */
public final class FskModulator {
  private FskModulator() {}

  /** Samples of amplitude 1. A true bit is sent on the lower tone, in every mode. */
  public static float[] modulate(boolean[] bits, Mode mode, int sampleRate, double centreHz) {
    double deviationHz = mode.shiftHz() / 2.0;
    Tones.requireFit(mode, sampleRate, centreHz);
    float[] samples = new float[Math.toIntExact((long) bits.length * sampleRate / mode.baud())];
    double cyclesAtBitStart = 0;
    int next = 0;
    for (int bit = 0; bit < bits.length; bit++) {
      double hz = bits[bit] ? centreHz - deviationHz : centreHz + deviationHz;
      // Bits change at their exact times, also between samples.
      for (; next < samples.length && (long) next * mode.baud() / sampleRate == bit; next++) {
        double seconds = (double) next / sampleRate - (double) bit / mode.baud();
        samples[next] = (float) Math.sin(2 * Math.PI * (cyclesAtBitStart + hz * seconds));
      }
      cyclesAtBitStart = (cyclesAtBitStart + hz / mode.baud()) % 1;
    }
    return samples;
  }
}
