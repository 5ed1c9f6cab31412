package org.shorewatch.edge.audio;

import java.io.Closeable;
import java.io.IOException;

/** Samples from a file, a pipe or a device, with full scale at ±1. I and Q are two channels. */
public interface SampleStream extends Closeable {
  int rateHz();

  int channels();

  /**
   * Waits for samples and puts them at the start of {@code block[channel]}.
   *
   * @return the number of samples in each channel, at least one, or -1 at the end
   * @throws IOException also for a stream that is cut short, once all it holds has been returned
   */
  int read(float[][] block) throws IOException;
}
