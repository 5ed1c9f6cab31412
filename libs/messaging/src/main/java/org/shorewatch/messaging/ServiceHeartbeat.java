package org.shorewatch.messaging;

import java.time.Instant;
import java.util.List;

/**
 * A service instance's sign of life, sent every two seconds.
 *
 * @param service {@code decoder}, {@code procedure}, {@code navtex}, {@code alert} or {@code
 *     dashboard}
 * @param stalled the readers that are held up
 */
public record ServiceHeartbeat(
    String service,
    String instance,
    Instant at,
    boolean ready,
    boolean databaseUp,
    List<String> stalled) {}
