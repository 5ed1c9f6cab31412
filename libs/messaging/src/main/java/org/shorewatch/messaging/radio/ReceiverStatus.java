package org.shorewatch.messaging.radio;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/** One receiver's regular sign of life, with what the platform needs to know of its site. */
public record ReceiverStatus(
    String site,
    String receiver,
    double frequencyKhz,
    Origin origin,
    Instant at,
    @Nullable Position position,
    @Nullable Double antennaHeightM,
    boolean canTransmit) {}
