package org.shorewatch.messaging.kafka;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** How to reach Kafka: client properties such as the bootstrap servers, TLS and SCRAM. */
public record KafkaSettings(Map<String, Object> properties) {
  public KafkaSettings {
    properties = Map.copyOf(properties);
  }

  public static KafkaSettings at(String bootstrapServers) {
    return new KafkaSettings(Map.of("bootstrap.servers", bootstrapServers));
  }

  /** A copy with one more property. */
  public KafkaSettings with(String name, Object value) {
    Map<String, Object> more = new HashMap<>(properties);
    more.put(name, value);
    return new KafkaSettings(more);
  }

  /** The properties hold passwords. */
  @Override
  public String toString() {
    return "Kafka at " + properties.get("bootstrap.servers");
  }

  RecordCodec codec() {
    return new RecordCodec(SiteSignatures.of(properties));
  }

  Map<String, Object> forProducer() {
    // A broker takes a connection's requests one by one and syncs each, so it is quicker to let
    // records collect behind the first.
    return over(Map.of("acks", "all", "linger.ms", 0, "max.in.flight.requests.per.connection", 1));
  }

  Map<String, Object> forConsumer() {
    return over(
        Map.of(
            "auto.offset.reset",
            "earliest",
            "enable.auto.commit",
            false,
            "allow.auto.create.topics",
            false,
            // A killed instance's partitions move after 6 s rather than the default 45 s.
            "group.protocol",
            "classic",
            "session.timeout.ms",
            6000,
            "heartbeat.interval.ms",
            1000));
  }

  private Map<String, Object> over(Map<String, Object> defaults) {
    Map<String, Object> all = new HashMap<>(defaults);
    all.put("enable.metrics.push", false);
    all.putAll(properties);
    all.keySet().removeAll(Set.of(SiteSignatures.SITE_KEY, SiteSignatures.SECRET));
    return all;
  }
}
