package org.shorewatch.modem.iq;

/** Shifts a complex signal in frequency. */
final class Mixer {
  private final double cyclesPerSample;
  private double cycles;
  private float[] i = new float[0];
  private float[] q = new float[0];

  Mixer(double shiftHz, double rateHz) {
    cyclesPerSample = shiftHz / rateHz;
  }

  void process(float[] inI, float[] inQ, int count) {
    if (i.length < count) {
      i = new float[count];
      q = new float[count];
    }
    double turnCos = Math.cos(2 * Math.PI * cyclesPerSample);
    double turnSin = Math.sin(2 * Math.PI * cyclesPerSample);
    // The phasor starts afresh in each block, so that rounding never builds up.
    double cos = Math.cos(2 * Math.PI * cycles);
    double sin = Math.sin(2 * Math.PI * cycles);
    for (int n = 0; n < count; n++) {
      i[n] = (float) (inI[n] * cos - inQ[n] * sin);
      q[n] = (float) (inI[n] * sin + inQ[n] * cos);
      double nextCos = cos * turnCos - sin * turnSin;
      sin = cos * turnSin + sin * turnCos;
      cos = nextCos;
    }
    cycles = (cycles + count * cyclesPerSample) % 1;
  }

  float[] i() {
    return i;
  }

  float[] q() {
    return q;
  }
}
