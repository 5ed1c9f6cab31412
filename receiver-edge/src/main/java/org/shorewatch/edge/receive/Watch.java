package org.shorewatch.edge.receive;

import java.time.Clock;
import java.time.Duration;

/**
 * What all receivers of a site share.
 *
 * @param selfTestInterval zero for no self-test
 */
public record Watch(Uplink uplink, Clock clock, Duration selfTestInterval) {}
