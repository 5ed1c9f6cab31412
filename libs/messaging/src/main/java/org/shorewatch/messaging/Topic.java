package org.shorewatch.messaging;

import java.time.Duration;
import java.util.Map;
import java.util.function.Function;

/**
 * A Kafka topic and the schema of its records.
 *
 * @param version rises only when a change would mislead an older reader; added fields keep it
 * @param maxBytes a larger record is set aside unread
 */
public record Topic<T>(
    String name,
    Class<T> type,
    int version,
    int partitions,
    int maxBytes,
    Map<String, String> config,
    Function<T, String> key) {
  private static final int KAFKA_MAX_BYTES = 1024 * 1024;

  /** A history of events, kept for a time that the broker's clock measures, not a site's. */
  static <T> Topic<T> log(
      String name, Class<T> type, int partitions, Duration retention, Function<T, String> key) {
    var config =
        Map.of(
            "retention.ms",
            Long.toString(retention.toMillis()),
            "message.timestamp.type",
            "LogAppendTime");
    return new Topic<>(name, type, 1, partitions, KAFKA_MAX_BYTES, config, key);
  }

  /** The latest state of each key, kept until a tombstone removes it. */
  static <T> Topic<T> table(String name, Class<T> type, Function<T, String> key) {
    return new Topic<>(
        name,
        type,
        1,
        1,
        KAFKA_MAX_BYTES,
        Map.of("cleanup.policy", "compact", "segment.ms", "86400000"),
        key);
  }

  Topic<T> limitedTo(int bytes) {
    return new Topic<>(name, type, version, partitions, bytes, config, key);
  }

  public boolean isCompacted() {
    return "compact".equals(config.get("cleanup.policy"));
  }
}
