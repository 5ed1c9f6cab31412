package org.shorewatch.service.metrics;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.service.ServiceSettings;
import org.shorewatch.service.database.Schema;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * The meters that every service has. Shorewatch's meters go to the global registry, so that in one
 * JVM the front door's port shows those of all the services.
 */
public final class ServiceMeters implements SmartInitializingSingleton {
  private final ServiceSettings settings;
  private final Subscriptions subscriptions;
  private final Schema schema;

  ServiceMeters(ServiceSettings settings, Subscriptions subscriptions, Schema schema) {
    this.settings = settings;
    this.subscriptions = subscriptions;
    this.schema = schema;
  }

  @Override
  public void afterSingletonsInstantiated() {
    MeterRegistry registry = Metrics.globalRegistry;
    // Not "service", which Prometheus's own target labels would displace.
    Tags part = Tags.of("part", settings.service());
    Gauge.builder("shorewatch.ready", subscriptions, all -> all.isReady() ? 1 : 0)
        .tags(part)
        .register(registry);
    Gauge.builder("shorewatch.database.up", schema, database -> database.isUp() ? 1 : 0)
        .tags(part)
        .register(registry);
    for (Subscription reader : subscriptions.all()) {
      Tags tags = part.and("reader", reader.name());
      FunctionCounter.builder(
              "shorewatch.reader.records", reader, it -> (double) it.progress().records())
          .tags(tags)
          .register(registry);
      Gauge.builder("shorewatch.reader.lag", reader, it -> it.progress().lag().toMillis() / 1000.0)
          .baseUnit("seconds")
          .tags(tags)
          .register(registry);
      Gauge.builder("shorewatch.reader.stalled", reader, it -> it.isStalled() ? 1 : 0)
          .tags(tags)
          .register(registry);
    }
  }
}
