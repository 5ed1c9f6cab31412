package org.shorewatch.edge.link;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;

/**
 * A connection to Kafka that is made when needed and made anew after a failure. A producer cannot
 * even be created while the link, and so the name service, is down.
 */
final class LazyPublisher {
  private final KafkaSettings settings;
  private @Nullable Publisher publisher;

  /** {@code timeoutMs} is how long a record may take; the site's own settings come first. */
  LazyPublisher(KafkaSettings site, int timeoutMs) {
    Map<String, Object> properties = new HashMap<>();
    properties.put("compression.type", "gzip");
    // Soft bits and audio are Base64 of noise, in which a longer search finds nothing.
    properties.put("compression.gzip.level", 1);
    properties.put("max.in.flight.requests.per.connection", 5);
    properties.put("max.block.ms", 10_000);
    properties.put("request.timeout.ms", timeoutMs);

    properties.putAll(site.properties());
    // The producer insists that a delivery may take as long as one request.
    properties.putIfAbsent(
        "delivery.timeout.ms", properties.getOrDefault("request.timeout.ms", timeoutMs));
    settings = new KafkaSettings(properties);
  }

  Publisher get() {
    if (publisher == null) {
      publisher = new Publisher(settings);
    }
    return publisher;
  }

  /** Waits until the broker's name can be resolved. */
  Publisher await() throws InterruptedException {
    while (true) {
      try {
        return get();
      } catch (KafkaException e) {
        Thread.sleep(1000);
      }
    }
  }

  void reset() {
    Publisher old = publisher;
    publisher = null;
    if (old != null) {
      // Closing refuses to wait on an interrupted thread, and would leave its own running.
      boolean interrupted = Thread.interrupted();
      old.close();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The innermost message, which is the one that names the cause. */
  static String cause(Throwable failure) {
    return failure.getCause() == null
        ? String.valueOf(failure.getMessage())
        : cause(failure.getCause());
  }
}
