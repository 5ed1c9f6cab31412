package org.shorewatch.modem.iq;

import org.shorewatch.protocol.radio.Mode;

/** Direct FSK (F1B) moved to the audio tones that a watchkeeping receiver would give. */
final class FskDetector implements Detector {
  static final int CHANNEL_RATE_HZ = 2_000;
  static final int AUDIO_RATE_HZ = 8_000;

  /** The tones, their keying sidebands and 65 Hz of tuning error. */
  static final double PASS_HZ = 200;

  /** The next channel is 500 Hz away, so its nearer tone is at 415 Hz. */
  static final double STOP_HZ = 320;

  private final Resampler upI = interpolator();
  private final Resampler upQ = interpolator();
  private final Mixer toTones = new Mixer(Mode.NOMINAL_CENTRE_HZ, AUDIO_RATE_HZ);

  @Override
  public int process(float[] i, float[] q, int count) {
    upI.process(i, count);
    int made = upQ.process(q, count);
    toTones.process(upI.output(), upQ.output(), made);
    return made;
  }

  @Override
  public float[] audio() {
    return toTones.i();
  }

  private static Resampler interpolator() {
    return new Resampler(CHANNEL_RATE_HZ, AUDIO_RATE_HZ, STOP_HZ, CHANNEL_RATE_HZ - STOP_HZ);
  }
}
