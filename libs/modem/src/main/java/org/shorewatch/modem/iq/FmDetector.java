package org.shorewatch.modem.iq;

/** Narrow FM with de-emphasis of 6 dB an octave, which is the phase modulation (G2B) of VHF DSC. */
final class FmDetector implements Detector {
  static final int CHANNEL_RATE_HZ = 36_000;
  static final int AUDIO_RATE_HZ = 12_000;

  /** Carson's rule for 2100 Hz at index 2 gives 6.3 kHz, and the carrier may be 1.5 kHz off. */
  static final double PASS_HZ = 7_000;

  static final double STOP_HZ = 10_000;

  /** The low end of the speech band: de-emphasis starts here, and a carrier offset ends here. */
  private static final double CORNER_HZ = 300;

  private static final double LEAK = Math.exp(-2 * Math.PI * CORNER_HZ / CHANNEL_RATE_HZ);

  /** A call, at index 2, comes out at a quarter of full scale. */
  private static final double SCALE = 0.125;

  private final Resampler speechBand = new Resampler(CHANNEL_RATE_HZ, AUDIO_RATE_HZ, 3_200, 5_000);
  private float[] wide = new float[0];
  private double lastI;
  private double lastQ;
  private double offset;
  private double phase;

  @Override
  public int process(float[] i, float[] q, int count) {
    if (wide.length < count) {
      wide = new float[count];
    }
    for (int n = 0; n < count; n++) {
      double turn = Math.atan2(q[n] * lastI - i[n] * lastQ, i[n] * lastI + q[n] * lastQ);
      lastI = i[n];
      lastQ = q[n];
      offset = LEAK * offset + (1 - LEAK) * turn;
      phase = LEAK * phase + turn - offset;
      wide[n] = (float) (SCALE * phase);
    }
    return speechBand.process(wide, count);
  }

  @Override
  public float[] audio() {
    return speechBand.output();
  }
}
