package org.shorewatch.service;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.shorewatch.messaging.ServiceHeartbeat;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.service.database.Schema;
import org.springframework.scheduling.annotation.Scheduled;

/** Tells the platform that this instance is alive, so that its silence can be an alarm. */
final class Heartbeat {
  private static final Duration OVERDUE = Duration.ofSeconds(15);

  private final ServiceSettings settings;
  private final Publisher publisher;
  private final Subscriptions subscriptions;
  private final Schema schema;
  private final Clock clock;
  private final String instance;
  private volatile Instant lastDelivered = Instant.EPOCH;

  Heartbeat(
      ServiceSettings settings,
      Publisher publisher,
      Subscriptions subscriptions,
      Schema schema,
      Clock clock) {
    this.settings = settings;
    this.publisher = publisher;
    this.subscriptions = subscriptions;
    this.schema = schema;
    this.clock = clock;
    instance = settings.instance().isEmpty() ? UUID.randomUUID().toString() : settings.instance();
  }

  @Scheduled(fixedDelay = 2000)
  void beat() {
    List<String> stalled =
        subscriptions.all().stream()
            .filter(Subscription::isStalled)
            .map(Subscription::name)
            .toList();
    var beat =
        new ServiceHeartbeat(
            settings.service(),
            instance,
            clock.instant(),
            subscriptions.isReady(),
            schema.isUp(),
            stalled);
    var unused =
        publisher
            .send(Topics.SERVICE_HEARTBEATS, beat)
            .thenRun(() -> lastDelivered = clock.instant());
  }

  boolean reachesKafka() {
    return lastDelivered.plus(OVERDUE).isAfter(clock.instant());
  }
}
