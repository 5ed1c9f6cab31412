package org.shorewatch.messaging;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka topic and the schema of its records.
 *
 * @param version rises only when a change would mislead an older reader; added fields keep it
 * @param maxBytes a larger record is set aside unread
 * @param site the site that a record claims to come from; null if sites may not write here
 */
public record Topic<T>(
    String name,
    Class<T> type,
    int version,
    int partitions,
    int maxBytes,
    Map<String, String> config,
    Function<T, String> key,
    @Nullable Function<T, String> site) {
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
    return new Topic<>(name, type, 1, partitions, KAFKA_MAX_BYTES, config, key, null);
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
        key,
        null);
  }

  Topic<T> limitedTo(int bytes) {
    return new Topic<>(name, type, version, partitions, bytes, config, key, site);
  }

  Topic<T> writtenBy(Function<T, String> claimedSite) {
    return new Topic<>(name, type, version, partitions, maxBytes, config, key, claimedSite);
  }

  /** For signs of life, which the next one replaces: not worth a write to disk each. */
  Topic<T> unsynced() {
    Map<String, String> relaxed = new HashMap<>(config);
    relaxed.put("flush.messages", Long.toString(Long.MAX_VALUE));
    return new Topic<>(name, type, version, partitions, maxBytes, Map.copyOf(relaxed), key, site);
  }

  public boolean isCompacted() {
    return "compact".equals(config.get("cleanup.policy"));
  }
}
