package org.shorewatch.edge.audio;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;

/** Gives a file's or a generator's samples no faster than a radio would. */
public final class PacedStream implements SampleStream {
  private final SampleStream stream;
  private final long startNanos = System.nanoTime();
  private long samples;
  private volatile boolean closed;

  public PacedStream(SampleStream stream) {
    this.stream = stream;
  }

  @Override
  public int rateHz() {
    return stream.rateHz();
  }

  @Override
  public int channels() {
    return stream.channels();
  }

  @Override
  public int read(float[][] block) throws IOException {
    int count = closed ? -1 : stream.read(block);
    samples += Math.max(0, count);
    try {
      TimeUnit.NANOSECONDS.sleep(
          startNanos + Math.round(samples * 1e9 / rateHz()) - System.nanoTime());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    stream.close();
  }
}
