package org.shorewatch.messaging.transmit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a site did with an order; {@code failure} is null when it was sent. */
public record TransmitReport(String orderId, String site, Instant at, @Nullable String failure) {}
