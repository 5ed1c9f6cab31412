package org.shorewatch.modem.dsc;

/** When bits begin, in baseband samples. Sample {@code n} covers the times {@code n} ± 0.5. */
record Timing(double start, double period) {
  static Timing nominal(double start) {
    return new Timing(start, Baseband.SAMPLES_PER_BIT);
  }

  double of(int bit) {
    return start + bit * period;
  }

  Timing later(double samples) {
    return new Timing(start + samples, period);
  }
}
