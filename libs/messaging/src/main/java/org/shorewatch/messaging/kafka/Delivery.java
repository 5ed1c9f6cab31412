package org.shorewatch.messaging.kafka;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A record and its place in the topic. The value is null when the key was deleted. */
public record Delivery<T>(
    String key, @Nullable T value, int partition, long offset, Instant writtenAt) {}
