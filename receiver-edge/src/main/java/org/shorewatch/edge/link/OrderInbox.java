package org.shorewatch.edge.link;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.shorewatch.edge.transmit.OrderDesk;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings orders from Kafka to the desk, and keeps the desk working, until interrupted. */
public final class OrderInbox implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(OrderInbox.class);
  private static final Duration LOOK_BACK = Duration.ofDays(1);
  private static final long POLL_MS = 50;

  private final KafkaSettings kafka;
  private final OrderDesk desk;
  private final Instant ledgerSince;
  private final StatusReporter status;
  private final BlockingQueue<TransmitOrder> arrived = new LinkedBlockingQueue<>();

  public OrderInbox(
      KafkaSettings kafka, OrderDesk desk, Instant ledgerSince, StatusReporter status) {
    this.status = status;
    this.kafka = kafka;
    this.desk = desk;
    this.ledgerSince = ledgerSince;
  }

  @Override
  public void run() {
    var publisher = new LazyPublisher(kafka, 30_000);
    try (var subscriptions = new Subscriptions(kafka, publisher.await(), "")) {
      subscriptions.follow(
          Topics.TRANSMIT_ORDERS,
          lookBack(),
          delivery -> {
            if (delivery.value() != null) {
              arrived.add(delivery.value());
            }
          });
      subscriptions.start();
      // A site without a battery clock boots in the past, where expired orders look fresh.
      status.awaitPlatformTime();
      while (true) {
        workOnce();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      publisher.reset();
    }
  }

  /** Orders from before the ledger may have been sent from a disk that has since been replaced. */
  private Duration lookBack() {
    long knownMs = Duration.between(ledgerSince, Instant.now()).toMillis();
    return Duration.ofMillis(Math.max(0, Math.min(knownMs, LOOK_BACK.toMillis())));
  }

  private void workOnce() throws InterruptedException {
    try {
      for (var order =
              desk.isIdle() ? arrived.take() : arrived.poll(POLL_MS, TimeUnit.MILLISECONDS);
          order != null;
          order = arrived.poll()) {
        desk.accept(order);
      }
      desk.work();
    } catch (RuntimeException e) {
      LOG.error("An order could not be handled", e);
    }
  }
}
