package org.shorewatch.edge;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.shorewatch.edge.feed.RunningFeed;
import org.shorewatch.edge.link.Courier;
import org.shorewatch.edge.link.OrderInbox;
import org.shorewatch.edge.link.StatusReporter;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.edge.spool.Spool;
import org.shorewatch.edge.transmit.Ledger;
import org.shorewatch.edge.transmit.OrderDesk;
import org.shorewatch.messaging.Topics;
import org.shorewatch.protocol.radio.Frequency;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running site. It needs no Spring, and starts whether or not Kafka and the radios answer. */
public final class Edge implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Edge.class);
  private static final long SUPERVISION_MS = 200;
  private static final long FLUSH_MS = 1000;
  private static final long STOP_MS = 5000;

  private final FileChannel lock;
  private final String name;
  private final List<RunningFeed<?>> feeds = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();

  private Edge(EdgeSettings settings, Clock clock, FileChannel lock) throws IOException {
    this.lock = lock;
    name = settings.site().name();
    Spool spool = new Spool(settings.data().resolve("spool"), settings.spoolLimitBytes());
    Watch watch = new Watch(spool, clock, settings.selfTestInterval());
    List<Receiver> receivers = settings.receivers();
    Predicate<Frequency> busy =
        frequency ->
            receivers.stream().anyMatch(r -> r.channel().frequency().equals(frequency) && r.busy());
    var status =
        new StatusReporter(
            settings.site(), receivers, watch, spool, settings::canTransmit, settings.kafka());
    Ledger ledger = new Ledger(settings.data().resolve("orders"));
    var desk =
        new OrderDesk(
            name,
            settings.transmitters(),
            ledger,
            status::platformTime,
            busy,
            report -> {
              LOG.info(
                  "Order {}: {}",
                  report.orderId(),
                  Objects.requireNonNullElse(report.failure(), "sent"));
              spool.send(Topics.TRANSMIT_REPORTS, report);
            });

    settings.feeds().forEach(feed -> feeds.add(new RunningFeed<>(feed, watch)));
    add("orders", new OrderInbox(settings.kafka(), desk, ledger.since(), status));
    add("calls", Courier.forCalls(spool, settings.kafka()));
    add("clips", Courier.forClips(spool, settings.kafka()));
    add("status", status);
    add("supervision", every(SUPERVISION_MS, () -> feeds.forEach(RunningFeed::supervise)));
    add("flush", every(FLUSH_MS, spool::force));
  }

  public static Edge start(EdgeSettings settings) throws IOException {
    return start(settings, Clock.systemUTC());
  }

  static Edge start(EdgeSettings settings, Clock clock) throws IOException {
    FileChannel lock = lock(settings.data());
    try {
      Edge edge = new Edge(settings, clock, lock);
      edge.feeds.forEach(RunningFeed::start);
      edge.threads.forEach(Thread::start);
      return edge;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Two edges on one folder would both send each order. */
  private static FileChannel lock(Path data) throws IOException {
    FileChannel channel =
        FileChannel.open(Files.createDirectories(data).resolve("lock"), CREATE, WRITE);
    if (!tryLock(channel)) {
      channel.close();
      throw new IOException(
          data + " is in use by another edge; stop that one, or give this one its own 'data'");
    }
    return channel;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private void add(String job, Runnable work) {
    Thread thread = new Thread(work, name + " " + job);
    thread.setDaemon(true);
    threads.add(thread);
  }

  private static Runnable every(long millis, Runnable work) {
    return () -> {
      while (true) {
        try {
          Thread.sleep(millis);
          work.run();
        } catch (InterruptedException e) {
          return;
        } catch (RuntimeException e) {
          LOG.error("A regular task failed", e);
        }
      }
    };
  }

  /** What Kafka does not have yet stays in the spool for the next start. */
  @Override
  public void close() throws IOException {
    try (lock) {
      feeds.forEach(RunningFeed::close);
      threads.forEach(Thread::interrupt);
      for (Thread thread : threads) {
        thread.join(STOP_MS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
