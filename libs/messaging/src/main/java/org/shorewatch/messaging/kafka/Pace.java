package org.shorewatch.messaging.kafka;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerConfig;

/** How soon a reader handles what it has fetched. */
enum Pace {
  /** For the readers between a burst and its alarm. */
  AT_ONCE,

  /**
   * For all others. Waiting leaves the processor to the alarm, and lets further records collect: a
   * fetch costs far more than a record.
   */
  GIVING_WAY;

  private static final Duration WAIT = Duration.ofMillis(150);

  /** A batch this large shows a backlog, which waiting would only lengthen. */
  private static final int BACKLOG = ConsumerConfig.DEFAULT_MAX_POLL_RECORDS / 2;

  /** A fetch returns with its first record; these only make an idle reader wake less often. */
  Map<String, Object> config(KafkaSettings settings) {
    Map<String, Object> config = settings.forConsumer();
    if (this == GIVING_WAY) {
      config.putIfAbsent("fetch.max.wait.ms", 2000);
      config.putIfAbsent("retry.backoff.ms", 250);
    }
    return config;
  }

  void before(int records) {
    if (this == GIVING_WAY && records > 0 && records < BACKLOG) {
      LockSupport.parkNanos(WAIT.toNanos());
    }
  }
}
