package org.shorewatch.edge.feed;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.health.Health;
import org.shorewatch.edge.receive.Watch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A feed on a thread of its own, connected again whenever it fails, ends or stalls. */
public final class RunningFeed<T extends Closeable> implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RunningFeed.class);
  private static final Duration RETRY = Duration.ofSeconds(1);

  private final Feed<T> feed;
  private final Watch watch;
  private final String name;
  private final Thread thread;
  private volatile @Nullable T connection;
  private volatile long lastDataNanos;
  private volatile boolean stalled;
  private volatile boolean closed;
  private String lastCause = "";

  public RunningFeed(Feed<T> feed, Watch watch) {
    this.feed = feed;
    this.watch = watch;
    name =
        feed.receivers().stream()
            .map(r -> r.channel().receiver())
            .collect(Collectors.joining(", "));
    thread = new Thread(this::run, "feed " + name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  /** Call a few times a second. */
  public void supervise() {
    feed.tick();
    long patience = feed.patience().toNanos();
    if (connection != null && patience > 0 && System.nanoTime() - lastDataNanos > patience) {
      stalled = true;
      // The reading thread may be stuck for good, so the fault is reported from here.
      markDisconnected(stall());
      disconnect();
    }
  }

  private void run() {
    while (!closed) {
      String cause = readOnce();
      if (closed) {
        return;
      }
      markDisconnected(cause);
      if (!cause.equals(lastCause)) {
        LOG.warn("{}: {}; trying again every second", name, cause);
        lastCause = cause;
      }
      try {
        Thread.sleep(RETRY.toMillis());
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  /** Returns why the connection ended. */
  private String readOnce() {
    stalled = false;
    try (T open = feed.source().open()) {
      lastDataNanos = System.nanoTime();
      connection = open;
      if (!closed) {
        feed.read(open, watch, this::alive);
      }
      return stalled ? stall() : "the source has ended";
    } catch (IOException e) {
      return stalled ? stall() : Objects.requireNonNullElse(e.getMessage(), e.toString());
    } catch (RuntimeException | LinkageError e) {
      // Whatever the fault, the watch must go on.
      if (!e.toString().equals(lastCause)) {
        LOG.error("{} failed", name, e);
      }
      return e.toString();
    } finally {
      connection = null;
    }
  }

  private void alive() {
    lastDataNanos = System.nanoTime();
    if (!lastCause.isEmpty()) {
      LOG.info("{}: data is arriving again", name);
      lastCause = "";
    }
  }

  private String stall() {
    return "no data for " + feed.patience().toSeconds() + " s";
  }

  private void markDisconnected(String cause) {
    feed.receivers().forEach(receiver -> receiver.setHealth(Health.disconnected(cause)));
  }

  private void disconnect() {
    T open = connection;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      LOG.debug("{}: closing failed", name, e);
    }
  }

  /** Waits briefly, so that a call in progress still reaches the spool. */
  @Override
  public void close() {
    closed = true;
    disconnect();
    try {
      thread.join(2 * RETRY.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
