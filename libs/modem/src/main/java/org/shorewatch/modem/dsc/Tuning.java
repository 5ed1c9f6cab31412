package org.shorewatch.modem.dsc;

/**
 * Where a signal's tones lie in the baseband. Frequencies are in cycles a bit.
 *
 * @param index the modulation index: the distance between the tones
 */
record Tuning(double offset, double index) {
  /** Tone 1 is the lower, as on the air. */
  double tone(int bit) {
    return offset + (0.5 - bit) * index;
  }

  Tuning moved(double by) {
    return new Tuning(offset + by, index);
  }

  /** The taps of a filter matched to a tone: cosines, then negated sines. */
  float[][] taps(int bit, int count) {
    float[][] taps = new float[2][count];
    for (int i = 0; i < count; i++) {
      double radians = 2 * Math.PI * tone(bit) * i / Baseband.SAMPLES_PER_BIT;
      taps[0][i] = (float) Math.cos(radians);
      taps[1][i] = (float) -Math.sin(radians);
    }
    return taps;
  }
}
