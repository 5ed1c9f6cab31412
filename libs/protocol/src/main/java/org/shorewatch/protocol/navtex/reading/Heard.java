package org.shorewatch.protocol.navtex.reading;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A copy that one receiver read off the air.
 *
 * @param snrDb in 300 Hz; null from a receiver that gives hard bits
 * @param open the message may still be arriving, and a later reading will then replace this one
 */
public record Heard(Copy copy, Instant start, Instant end, @Nullable Double snrDb, boolean open) {}
