package org.shorewatch.messaging.navtex;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.radio.Origin;

/**
 * One message from a radio that decodes for itself.
 *
 * @param messageId B1B2B3B4, if the radio gave it
 * @param text with {@code *} for each lost character; a ZCZC line and NNNN may be left in
 * @param complete false when part of the text did not arrive
 */
public record NavtexText(
    String id,
    String site,
    String receiver,
    double frequencyKhz,
    Origin origin,
    Instant heardAt,
    @Nullable String messageId,
    String text,
    boolean complete) {}
