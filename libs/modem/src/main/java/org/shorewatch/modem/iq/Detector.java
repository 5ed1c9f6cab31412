package org.shorewatch.modem.iq;

/** Turns one filtered channel, centred on zero, into audio. */
interface Detector {
  /** Returns how many samples now stand at the start of {@link #audio}. */
  int process(float[] i, float[] q, int count);

  float[] audio();
}
