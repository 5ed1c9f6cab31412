package org.shorewatch.edge.feed;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;

/** One connection to radio hardware, and the receivers that it serves. */
public interface Feed<T extends Closeable> {
  List<Receiver> receivers();

  Source<T> source();

  /** How long the source may give nothing before it counts as lost; zero for no limit. */
  Duration patience();

  /** Reads to the end, keeps the receivers' health, and runs {@code alive} whenever data comes. */
  void read(T connection, Watch watch, Runnable alive) throws IOException;

  /** Runs a few times a second, on another thread, to give out what waits for data in vain. */
  default void tick() {}
}
