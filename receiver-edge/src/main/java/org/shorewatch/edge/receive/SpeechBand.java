package org.shorewatch.edge.receive;

import org.jspecify.annotations.Nullable;
import org.shorewatch.modem.iq.Resampler;

/** Audio brought down to the rate that a receiver's pass band needs. */
public final class SpeechBand {
  public static final int RATE_HZ = 8_000;
  public static final double TOP_HZ = 3_000;

  /** Ample, since the radio's own filters have already removed the neighbours. */
  private static final double REJECTION_DB = 55;

  private final int rateHz;
  private final @Nullable Resampler resampler;
  private float[] audio = new float[0];

  /** With equal rates, the audio passes untouched. */
  public SpeechBand(int inRateHz, int outRateHz) {
    rateHz = outRateHz;
    resampler =
        inRateHz == outRateHz
            ? null
            : new Resampler(inRateHz, outRateHz, TOP_HZ, outRateHz - TOP_HZ, REJECTION_DB);
  }

  public int rateHz() {
    return rateHz;
  }

  /** Returns how many samples now stand at the start of {@link #audio}. */
  public int process(float[] samples, int count) {
    int made = resampler == null ? count : resampler.process(samples, count);
    audio = resampler == null ? samples : resampler.output();
    return made;
  }

  public float[] audio() {
    return audio;
  }
}
