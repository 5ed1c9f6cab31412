package org.shorewatch.edge.feed;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.DoubleFunction;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;

/** What is made of one part of a stream of samples. */
public interface Tap {
  /** Takes one connection's blocks. Closing it sends on what the end cut short. */
  interface Stage extends Closeable {
    void accept(float[][] block, int count) throws IOException;

    /** How many more samples it would only store, before it has work to do. */
    default int slack() {
      return 0;
    }
  }

  List<Receiver> receivers();

  /** The last channel of the stream that it reads, counted from 0. Its health is that channel's. */
  int side();

  /** {@code clock} turns seconds into the stream into a time. */
  Stage connect(int rateHz, Watch watch, DoubleFunction<Instant> clock) throws IOException;
}
