package org.shorewatch.messaging.kafka;

import java.util.HashMap;
import java.util.Map;

/** How to reach Kafka: client properties such as the bootstrap servers, TLS and SCRAM. */
public record KafkaSettings(Map<String, Object> properties) {
  public KafkaSettings {
    properties = Map.copyOf(properties);
  }

  public static KafkaSettings at(String bootstrapServers) {
    return new KafkaSettings(Map.of("bootstrap.servers", bootstrapServers));
  }

  Map<String, Object> forProducer() {
    return over(Map.of("acks", "all", "linger.ms", 0));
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
    return all;
  }
}
