package org.shorewatch.edge.feed;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.health.Health;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.TestSignal;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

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

  /** How a radio spells what it hears. */
  public interface Format {
    Reader reader(Receiver receiver, Watch watch);

    /** The {@link TestSignal} as this radio would give it. */
    byte[] testSignal(Frequency frequency);
  }

  private record Connection(Reader reader, Watch watch) {}

  private final Source<InputStream> source;
  private final Receiver receiver;
  private final Duration patience;
  private final Format format;
  private @Nullable Connection connection;
  private long lastDataNanos;
  private long testDueNanos = System.nanoTime();

  public ByteFeed(Source<InputStream> source, Receiver receiver, Duration patience, Format format) {
    this.source = source;
    this.receiver = receiver;
    this.patience = patience;
    this.format = format;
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
    Reader current = format.reader(receiver, watch);
    synchronized (this) {
      connection = new Connection(current, watch);
    }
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
          lastDataNanos = System.nanoTime();
          current.accept(bytes, count);
        }
      }
    } finally {
      synchronized (this) {
        connection = null;
        current.ended();
      }
    }
  }

  @Override
  public synchronized void tick() {
    if (connection == null) {
      return;
    }
    long now = System.nanoTime();
    if (now - lastDataNanos > PAUSE.toNanos()) {
      connection.reader().paused();
    }
    Duration interval = connection.watch().selfTestInterval();
    if (!interval.isZero() && now - testDueNanos >= 0) {
      testDueNanos = now + interval.toNanos();
      selfTest(connection.watch());
    }
  }

  /** Into a twin of the reader, so that a test can neither break into a call nor pass for one. */
  private void selfTest(Watch watch) {
    receiver.promiseSelfTests();
    Reader twin =
        format.reader(new Receiver(receiver.channel().withOrigin(Origin.SELF_TEST)), watch);
    byte[] signal = format.testSignal(receiver.channel().frequency());
    twin.accept(signal, signal.length);
    twin.ended();
  }
}
