package org.shorewatch.edge.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Uncompressed samples from bytes that may arrive in pieces of any size. */
public final class PcmStream implements SampleStream {
  static final long UNTIL_THE_END = Long.MAX_VALUE;
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final PcmFormat format;
  private final long promisedBytes;
  private final ByteBuffer buffer;
  private int bufferedBytes;
  private long bytesRead;

  public PcmStream(InputStream in, PcmFormat format) {
    this(in, format, UNTIL_THE_END);
  }

  PcmStream(InputStream in, PcmFormat format, long promisedBytes) {
    this.in = in;
    this.format = format;
    this.promisedBytes = promisedBytes;
    buffer = ByteBuffer.allocate(BUFFER_BYTES).order(format.order());
  }

  @Override
  public int rateHz() {
    return format.rateHz();
  }

  @Override
  public int channels() {
    return format.channels();
  }

  @Override
  public int read(float[][] block) throws IOException {
    int frameBytes = format.frameBytes();
    long wanted = Math.min(BUFFER_BYTES, (long) block[0].length * frameBytes);
    while (bufferedBytes < frameBytes) {
      int room = (int) Math.min(wanted - bufferedBytes, promisedBytes - bytesRead);
      int count = room == 0 ? -1 : in.read(buffer.array(), bufferedBytes, room);
      if (count < 0) {
        requireAllThatWasPromised();
        return -1;
      }
      bufferedBytes += count;
      bytesRead += count;
    }
    int frames = bufferedBytes / frameBytes;
    Encoding encoding = format.encoding();
    for (int channel = 0; channel < format.channels(); channel++) {
      encoding.read(buffer, channel * encoding.bytes(), frameBytes, block[channel], frames);
    }
    bufferedBytes -= frames * frameBytes;
    System.arraycopy(buffer.array(), frames * frameBytes, buffer.array(), 0, bufferedBytes);
    return frames;
  }

  private void requireAllThatWasPromised() throws BadAudioException {
    if (promisedBytes != UNTIL_THE_END && bytesRead < promisedBytes) {
      double bytesPerSecond = (double) format.frameBytes() * format.rateHz();
      throw BadAudioException.cutShort(bytesRead / bytesPerSecond, promisedBytes / bytesPerSecond);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
