package org.shorewatch.edge.audio;

import java.util.Arrays;
import org.shorewatch.modem.iq.Channeliser;
import org.shorewatch.protocol.radio.Mode;

/** One channel of an IQ recording, as mono audio. */
public final class IqAudio {
  private static final int BLOCK_SAMPLES = 8192;

  private IqAudio() {}

  /** {@code offsetHz} is how far the channel lies above the centre of the recording. */
  public static SampleStream tune(SampleStream iq, Mode mode, double offsetHz)
      throws BadAudioException {
    if (iq.channels() != 2) {
      throw new BadAudioException("IQ takes two channels, but it has " + iq.channels());
    }
    Channeliser channeliser;
    try {
      channeliser = new Channeliser(mode, iq.rateHz(), offsetHz);
    } catch (IllegalArgumentException e) {
      throw new BadAudioException(String.valueOf(e.getMessage()));
    }
    float[][] wide = new float[2][BLOCK_SAMPLES];
    FrameStream.Decoder decoder =
        () -> {
          int count = iq.read(wide);
          if (count < 0) {
            return null;
          }
          int made = channeliser.process(wide[0], wide[1], count);
          return new float[][] {Arrays.copyOf(channeliser.audio(), made)};
        };
    return new FrameStream("IQ", channeliser.audioRateHz(), 1, decoder, iq);
  }
}
