package org.shorewatch.modem.iq;

import java.util.Locale;
import org.shorewatch.protocol.radio.Mode;

/** Picks one channel out of a wide IQ stream, and gives the audio of a receiver tuned to it. */
public final class Channeliser {
  public static final int LOWEST_RATE_HZ = 2_000;
  public static final int HIGHEST_RATE_HZ = 20_000_000;

  private final Mixer toZero;
  private final Cascade filterI;
  private final Cascade filterQ;
  private final Detector detector;
  private final int audioRateHz;

  /** {@code offsetHz} is how far the channel lies above the centre of the stream. */
  public Channeliser(Mode mode, int rateHz, double offsetHz) {
    requireFit(mode, rateHz, offsetHz);
    boolean fm = mode == Mode.DSC_VHF;
    toZero = new Mixer(-offsetHz, rateHz);
    filterI = filter(fm, rateHz);
    filterQ = filter(fm, rateHz);
    detector = fm ? new FmDetector() : new FskDetector();
    audioRateHz = fm ? FmDetector.AUDIO_RATE_HZ : FskDetector.AUDIO_RATE_HZ;
  }

  /** Throws IllegalArgumentException, with the cause, unless the stream holds the whole channel. */
  public static void requireFit(Mode mode, int rateHz, double offsetHz) {
    if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
      throw new IllegalArgumentException(
          "the sample rate is " + rateHz + " Hz, but IQ must have 2 kHz to 20 MHz");
    }
    double halfWidthHz = mode == Mode.DSC_VHF ? FmDetector.STOP_HZ : FskDetector.STOP_HZ;
    if (!(Math.abs(offsetHz) + halfWidthHz <= rateHz / 2.0)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the channel reaches %.1f kHz from the centre, but the IQ stream only %.1f kHz",
              (Math.abs(offsetHz) + halfWidthHz) / 1000,
              rateHz / 2000.0));
    }
  }

  public int audioRateHz() {
    return audioRateHz;
  }

  /** Returns how many samples now stand at the start of {@link #audio}. */
  public int process(float[] i, float[] q, int count) {
    toZero.process(i, q, count);
    filterI.process(toZero.i(), count);
    int made = filterQ.process(toZero.q(), count);
    return detector.process(filterI.output(), filterQ.output(), made);
  }

  /** Valid until the next call of {@link #process}. */
  public float[] audio() {
    return detector.audio();
  }

  private static Cascade filter(boolean fm, int rateHz) {
    return fm
        ? new Cascade(rateHz, FmDetector.CHANNEL_RATE_HZ, FmDetector.PASS_HZ, FmDetector.STOP_HZ)
        : new Cascade(
            rateHz, FskDetector.CHANNEL_RATE_HZ, FskDetector.PASS_HZ, FskDetector.STOP_HZ);
  }
}
