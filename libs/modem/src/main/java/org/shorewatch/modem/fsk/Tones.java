package org.shorewatch.modem.fsk;

import org.shorewatch.protocol.radio.Mode;

/** The check that modulators and demodulators share. */
public final class Tones {
  private Tones() {}

  /** Refuses a centre that puts a tone below 0 Hz or above half the sample rate. */
  public static void requireFit(Mode mode, int sampleRate, double centreHz) {
    double deviationHz = mode.shiftHz() / 2.0;
    if (!(centreHz > deviationHz && centreHz + deviationHz < sampleRate / 2.0)) {
      throw new IllegalArgumentException(
          "Tones around " + centreHz + " Hz do not fit into " + sampleRate + " samples a second");
    }
  }
}
