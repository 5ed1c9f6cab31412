package org.shorewatch.navtex.live;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.shorewatch.messaging.SelfTestPassed;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Recall;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TryAgain;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.protocol.radio.Origin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Bits and texts in, receptions and rescue alarms out, with no database on the way. */
@Component
final class RadioListener {
  private static final Logger log = LoggerFactory.getLogger(RadioListener.class);

  /** Longer than a slot, so that a restart loses nothing of a message that was arriving. */
  private static final Duration RECALL_SPAN = Duration.ofMinutes(15);

  private static final int RECALL_RECORDS = 5000;

  private final Publisher publisher;
  private final Clock clock;
  private final RescueAlarms alarms = new RescueAlarms();

  /** Self-tests are read as traffic is, but apart, so that they displace none of it. */
  private final Listening selfTests;

  private Listening listening;

  RadioListener(Subscriptions subscriptions, Publisher publisher, Clock clock) {
    this.publisher = publisher;
    this.clock = clock;
    listening = new Listening(clock);
    selfTests = new Listening(clock);
    subscriptions.consumeBatches(
        List.of(Topics.NAVTEX_BITS, Topics.NAVTEX_TEXTS),
        "navtex",
        new Recall<Record>(RECALL_SPAN, RECALL_RECORDS, this::rebuild),
        this::hear);
  }

  /** Reports the messages whose signal has stopped. */
  @Scheduled(fixedDelay = 1000)
  synchronized void tick() {
    try {
      report();
    } catch (TryAgain e) {
      log.debug("Receptions are held until Kafka takes them", e);
    }
  }

  /** What these bits hold is reported again, since the last instance may not have got to it. */
  private synchronized void rebuild(List<Record> handled) {
    listening = new Listening(clock);
    for (Record heard : handled) {
      try {
        if (heard instanceof BitsRecord bits && bits.origin() != Origin.SELF_TEST) {
          listening.accept(bits);
        }
      } catch (RuntimeException e) {
        log.debug("This record was set aside when first read", e);
      }
    }
  }

  private synchronized void hear(List<Record> batch) {
    for (Record heard : batch) {
      if (heard instanceof BitsRecord bits) {
        listeningTo(bits.origin()).accept(bits);
      } else if (heard instanceof NavtexText text) {
        listeningTo(text.origin()).accept(text);
      }
    }
    report();
  }

  private Listening listeningTo(Origin origin) {
    return origin == Origin.SELF_TEST ? selfTests : listening;
  }

  private void report() {
    List<CompletableFuture<Void>> sends = new ArrayList<>();
    for (NavtexReception reception : listening.unreported()) {
      alarms
          .requestFor(reception)
          .ifPresent(request -> sends.add(publisher.send(Topics.ALARM_REQUESTS, request)));
      sends.add(publisher.send(Topics.NAVTEX_RECEPTIONS, reception));
    }
    for (NavtexReception test : selfTests.unreported()) {
      if (test.copy().complete() && test.copy().errorRate() == 0) {
        sends.add(
            publisher.send(
                Topics.SELF_TESTS,
                new SelfTestPassed(
                    test.site(), test.receiver(), test.frequencyKhz(), test.heardAt())));
      }
    }
    Publisher.await(sends);
    listening.markReported();
    selfTests.markReported();
  }
}
