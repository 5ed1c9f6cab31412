package org.shorewatch.dashboard.session;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.access.EndedSession;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TryAgain;
import org.shorewatch.service.Chore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The sessions that were ended at any instance, for as long as a copy of the cookie could last. */
@Component
final class Logouts {
  private static final Logger log = LoggerFactory.getLogger(Logouts.class);
  private static final Duration MEMORY = Pass.LIFE.multipliedBy(2);

  private final Map<String, Instant> ended = new ConcurrentHashMap<>();
  private final Queue<EndedSession> unshared = new ConcurrentLinkedQueue<>();
  private final Chore sharing = new Chore("logouts", this::share);
  private final Publisher publisher;
  private final Clock clock;
  private final Subscription everywhere;

  Logouts(Subscriptions subscriptions, Publisher publisher, Clock clock) {
    this.publisher = publisher;
    this.clock = clock;
    everywhere =
        subscriptions.follow(
            Topics.ENDED_SESSIONS,
            MEMORY,
            delivery -> {
              EndedSession session = delivery.value();
              if (session != null) {
                ended.put(session.id(), session.at());
              }
            });
  }

  boolean areKnown() {
    return everywhere.isReady();
  }

  boolean include(String sessionId) {
    return ended.containsKey(sessionId);
  }

  void add(String sessionId) {
    Instant now = clock.instant();
    ended.put(sessionId, now);
    unshared.add(new EndedSession(sessionId, now));
    sharing.ask();
  }

  @Scheduled(fixedDelay = 1000)
  void tryAgain() {
    if (!unshared.isEmpty()) {
      sharing.ask();
    }
  }

  private void share() {
    try {
      for (EndedSession session : List.copyOf(unshared)) {
        publisher.sendAndWait(Topics.ENDED_SESSIONS, session);
        unshared.remove(session);
      }
    } catch (TryAgain e) {
      log.warn("Other instances have yet to learn of a logout: {}", e.getMessage());
    }
  }

  @Scheduled(fixedDelay = 3_600_000)
  void forgetLapsed() {
    Instant oldest = clock.instant().minus(MEMORY);
    ended.values().removeIf(oldest::isAfter);
  }
}
