package org.shorewatch.edge.audio;

import java.io.IOException;
import org.shorewatch.modem.iq.Channeliser;
import org.shorewatch.protocol.radio.Mode;

/** One channel of an IQ recording, as mono audio. */
public final class TunedStream implements SampleStream {
  private final SampleStream iq;
  private final Channeliser channeliser;
  private final float[][] wide = new float[2][8192];
  private int made;
  private int taken;

  public TunedStream(SampleStream iq, Mode mode, double offsetHz) throws BadAudioException {
    if (iq.channels() != 2) {
      throw new BadAudioException("IQ takes two channels, but it has " + iq.channels());
    }
    this.iq = iq;
    try {
      channeliser = new Channeliser(mode, iq.rateHz(), offsetHz);
    } catch (IllegalArgumentException e) {
      throw new BadAudioException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public int rateHz() {
    return channeliser.audioRateHz();
  }

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public int read(float[][] block) throws IOException {
    while (taken == made) {
      int count = iq.read(wide);
      if (count < 0) {
        return -1;
      }
      made = channeliser.process(wide[0], wide[1], count);
      taken = 0;
    }
    int count = Math.min(block[0].length, made - taken);
    System.arraycopy(channeliser.audio(), taken, block[0], 0, count);
    taken += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    iq.close();
  }
}
