package org.shorewatch.messaging;

import java.time.Instant;

/** A record that {@code group} could not use, with its value in Base64 (cut to 256 KiB). */
public record DeadLetter(
    String topic,
    int partition,
    long offset,
    String group,
    String cause,
    Instant at,
    String valueBase64) {}
