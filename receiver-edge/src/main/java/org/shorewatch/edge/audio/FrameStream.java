package org.shorewatch.edge.audio;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Samples from a decoder that makes them a frame at a time, in lengths of its own choosing. */
final class FrameStream implements SampleStream {
  /** Gives the samples of each channel, which may be none; null at the end. */
  interface Decoder {
    float @Nullable [][] next() throws IOException;
  }

  private final String kind;
  private final int rateHz;
  private final int channels;
  private final Decoder decoder;
  private final Closeable input;
  private float[][] frame = new float[1][0];
  private int taken;

  /** {@code kind} names the format in messages. */
  FrameStream(String kind, int rateHz, int channels, Decoder decoder, Closeable input)
      throws BadAudioException {
    if (channels < 1 || channels > AudioFiles.MOST_CHANNELS || rateHz <= 0) {
      throw new BadAudioException(
          "damaged "
              + kind
              + " header: it announces "
              + channels
              + " channels at "
              + rateHz
              + " Hz");
    }
    this.kind = kind;
    this.rateHz = rateHz;
    this.channels = channels;
    this.decoder = decoder;
    this.input = input;
  }

  @Override
  public int rateHz() {
    return rateHz;
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public int read(float[][] block) throws IOException {
    while (taken == frame[0].length) {
      float[][] next;
      try {
        next = decoder.next();
      } catch (RuntimeException e) {
        // The codec libraries trust their input, and fail in any way on damage.
        throw new BadAudioException("damaged: the rest of its " + kind + " data cannot be decoded");
      }
      if (next == null) {
        return -1;
      }
      frame = next;
      taken = 0;
    }
    int count = Math.min(block[0].length, frame[0].length - taken);
    for (int channel = 0; channel < channels; channel++) {
      System.arraycopy(frame[Math.min(channel, frame.length - 1)], taken, block[channel], 0, count);
    }
    taken += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
