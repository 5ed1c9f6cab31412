package org.shorewatch.messaging.transmit;

import java.time.Instant;
import org.shorewatch.protocol.radio.Origin;

/**
 * A call for one site to send, once, before {@code expiresAt}.
 *
 * @param bits {@code 0} and {@code 1} in sending order, dots included; a 1 is the lower tone
 * @param waitForFreeChannel false for distress and safety traffic
 * @param origin only a {@code LIVE} order may reach a real transmitter
 */
public record TransmitOrder(
    String id,
    String site,
    double frequencyKhz,
    String bits,
    boolean waitForFreeChannel,
    Origin origin,
    Instant expiresAt) {}
