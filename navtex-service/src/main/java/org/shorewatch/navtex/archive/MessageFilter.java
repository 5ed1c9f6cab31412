package org.shorewatch.navtex.archive;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.radio.Origin;

/**
 * The query parameters that select messages; those given must all hold.
 *
 * @param q words that the text or the id must all have, or begin with
 * @param shown whether the standard's rules presented it
 * @param since last heard at or after this time
 * @param until last heard before this time
 */
record MessageFilter(
    @Nullable String q,
    @Nullable String station,
    @Nullable String subject,
    @Nullable Double frequencyKhz,
    @Nullable Origin origin,
    @Nullable Boolean shown,
    @Nullable Boolean inForce,
    @Nullable Instant since,
    @Nullable Instant until) {}
