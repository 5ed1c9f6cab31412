package org.shorewatch.dashboard.events;

import java.time.Instant;
import java.util.List;

/**
 * Whether silence can be trusted.
 *
 * @param faults why a call might raise no alarm now, in plain sentences
 * @param warnings trouble that leaves the alarms for calls working
 */
public record Heartbeat(
    Instant at, boolean trustworthy, List<String> faults, List<String> warnings) {}
