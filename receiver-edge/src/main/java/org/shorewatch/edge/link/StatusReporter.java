package org.shorewatch.edge.link;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.health.Health;
import org.shorewatch.edge.receive.Channel;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.edge.spool.Spool;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.protocol.radio.Frequency;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends each receiver's status every few seconds until interrupted, and learns from the broker's
 * time stamps how wrong the site's clock is. Status is never spooled: an old one would mislead.
 */
public final class StatusReporter implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(StatusReporter.class);
  private static final Duration INTERVAL = Duration.ofSeconds(5);

  /** Gives the sources time to open, so that a start is not reported as a fault. */
  private static final Duration LONGEST_START = Duration.ofSeconds(10);

  /** An offset is uncertain by half the round trip. */
  private static final Duration LONGEST_ROUND_TRIP = Duration.ofSeconds(2);

  private record Stamp(Instant at, long askedNanos) {}

  private final Site site;
  private final List<Receiver> receivers;
  private final Watch watch;
  private final Spool spool;
  private final Predicate<Frequency> canTransmit;
  private final LazyPublisher publisher;
  private final CountDownLatch stamped = new CountDownLatch(1);
  private volatile @Nullable Stamp lastStamp;
  private @Nullable Duration clockOffset;

  public StatusReporter(
      Site site,
      List<Receiver> receivers,
      Watch watch,
      Spool spool,
      Predicate<Frequency> canTransmit,
      KafkaSettings kafka) {
    this.site = site;
    this.receivers = receivers;
    this.watch = watch;
    this.spool = spool;
    this.canTransmit = canTransmit;
    publisher = new LazyPublisher(kafka, 15_000);
  }

  /** Waits for the first answer from the broker, before which no order's expiry can be judged. */
  public void awaitPlatformTime() throws InterruptedException {
    stamped.await();
  }

  /** The latest that the broker's clock can show now, whatever is done to the site's. */
  public Instant platformTime() {
    Stamp last = lastStamp;
    return last == null
        ? watch.clock().instant()
        : last.at().plusNanos(System.nanoTime() - last.askedNanos());
  }

  @Override
  public void run() {
    try {
      awaitSources();
      for (boolean failing = false; true; Thread.sleep(INTERVAL.toMillis())) {
        try {
          report();
          failing = false;
        } catch (ExecutionException | RuntimeException e) {
          if (!failing && !Thread.currentThread().isInterrupted()) {
            LOG.warn("The platform cannot be reached: {}", LazyPublisher.cause(e));
          }
          failing = true;
          publisher.reset();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      publisher.reset();
    }
  }

  private void awaitSources() throws InterruptedException {
    long deadline = System.nanoTime() + LONGEST_START.toNanos();
    while (System.nanoTime() - deadline < 0
        && !receivers.stream().allMatch(r -> r.health().isWorking())) {
      Thread.sleep(50);
    }
  }

  private void report() throws InterruptedException, ExecutionException {
    publisher.get().prepare(Topics.RECEIVER_STATUS);
    ReceiverStatus.Spool spooled = spool.status();
    Instant sentAt = watch.clock().instant();
    long askedNanos = System.nanoTime();
    List<CompletableFuture<Instant>> sends = new ArrayList<>();
    for (Receiver receiver : receivers) {
      sends.add(publisher.get().sendStamped(Topics.RECEIVER_STATUS, status(receiver, spooled)));
    }
    Instant stamp = sends.get(0).get();
    lastStamp = new Stamp(stamp, askedNanos);
    stamped.countDown();
    Duration roundTrip = Duration.between(sentAt, watch.clock().instant());
    if (roundTrip.abs().compareTo(LONGEST_ROUND_TRIP) < 0) {
      clockOffset = Duration.between(stamp, sentAt.plus(roundTrip.dividedBy(2)));
    }
    CompletableFuture.allOf(sends.toArray(CompletableFuture[]::new)).get();
  }

  private ReceiverStatus status(Receiver receiver, ReceiverStatus.Spool spooled) {
    Channel channel = receiver.channel();
    Health health = receiver.health();
    Duration offset = clockOffset;
    return new ReceiverStatus(
        channel.site(),
        channel.receiver(),
        channel.frequency().khz(),
        channel.origin(),
        watch.clock().instant(),
        site.position(),
        site.antennaHeightM(),
        canTransmit.test(channel.frequency()),
        (int) INTERVAL.toSeconds(),
        health.condition(),
        health.fault(),
        health.audio(),
        receiver.lastCallAt(),
        receiver.selfTested() ? (int) watch.selfTestInterval().toSeconds() : null,
        offset == null ? null : offset.toMillis() / 1000.0,
        spooled);
  }
}
