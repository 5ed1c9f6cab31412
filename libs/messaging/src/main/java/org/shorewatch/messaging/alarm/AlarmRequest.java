package org.shorewatch.messaging.alarm;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.radio.Origin;

/**
 * A service's request for an alarm other than for a DSC call. Repeating a request has no effect.
 *
 * @param subject names this one occurrence, such as {@code navtex/<message>}
 */
public record AlarmRequest(
    String subject,
    AlarmPriority priority,
    String title,
    String detail,
    Origin origin,
    Instant at,
    @Nullable String incidentId,
    @Nullable String navtexMessageId) {}
