package org.shorewatch.messaging;

import java.time.Duration;
import java.util.Map;
import java.util.function.Function;

/**
 * A Kafka topic and the schema of its records.
 *
 * @param version rises only when a change would mislead an older reader; added fields keep it
 */
public record Topic<T>(
    String name,
    Class<T> type,
    int version,
    int partitions,
    Map<String, String> config,
    Function<T, String> key) {

  /** A history of events, kept for a time. */
  static <T> Topic<T> log(
      String name, Class<T> type, int partitions, Duration retention, Function<T, String> key) {
    return new Topic<>(
        name,
        type,
        1,
        partitions,
        Map.of("retention.ms", Long.toString(retention.toMillis())),
        key);
  }

  /** The latest state of each key, kept until a tombstone removes it. */
  static <T> Topic<T> table(String name, Class<T> type, Function<T, String> key) {
    return new Topic<>(
        name, type, 1, 1, Map.of("cleanup.policy", "compact", "segment.ms", "86400000"), key);
  }
}
