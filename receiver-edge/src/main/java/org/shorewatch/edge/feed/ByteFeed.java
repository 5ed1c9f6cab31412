package org.shorewatch.edge.feed;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.health.Health;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;

/** A radio that gives bits or sentences, and may be silent between calls. */
public final class ByteFeed implements Feed<InputStream> {
  /** A pause this long ends whatever was arriving. */
  private static final Duration PAUSE = Duration.ofSeconds(1);

  /** Makes records of one connection's bytes. Only one thread calls it at a time. */
  public interface Reader {
    void accept(byte[] bytes, int count);

    /** Nothing has come for a second; this is repeated while that lasts. */
    void paused();

    void ended();
  }

  private final Source<InputStream> source;
  private final Receiver receiver;
  private final Duration patience;
  private final Function<Watch, Reader> readers;
  private @Nullable Reader reader;
  private long lastDataNanos;

  public ByteFeed(
      Source<InputStream> source,
      Receiver receiver,
      Duration patience,
      Function<Watch, Reader> readers) {
    this.source = source;
    this.receiver = receiver;
    this.patience = patience;
    this.readers = readers;
  }

  @Override
  public List<Receiver> receivers() {
    return List.of(receiver);
  }

  @Override
  public Source<InputStream> source() {
    return source;
  }

  @Override
  public Duration patience() {
    return patience;
  }

  @Override
  public void read(InputStream in, Watch watch, Runnable alive) throws IOException {
    Reader current = readers.apply(watch);
    // With no data to expect, an open connection is the only sign of life there is.
    if (patience.isZero()) {
      receiver.setHealth(Health.WORKING);
    }
    byte[] bytes = new byte[4096];
    try {
      for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
        alive.run();
        receiver.setHealth(Health.WORKING);
        synchronized (this) {
          reader = current;
          lastDataNanos = System.nanoTime();
          current.accept(bytes, count);
        }
      }
    } finally {
      synchronized (this) {
        reader = null;
        current.ended();
      }
    }
  }

  @Override
  public synchronized void tick() {
    if (reader != null && System.nanoTime() - lastDataNanos > PAUSE.toNanos()) {
      reader.paused();
    }
  }
}
