package org.shorewatch.protocol.navtex.reading;

import java.time.Instant;

/**
 * A copy that one receiver read off the air.
 *
 * @param open the message may still be arriving, and a later reading will then replace this one
 */
public record Heard(Copy copy, Instant start, Instant end, double snrDb, boolean open) {}
