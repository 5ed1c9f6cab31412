package org.shorewatch.decoder.history;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.protocol.radio.Origin;

/**
 * The query parameters that select calls; those given must all hold.
 *
 * @param since first heard at or after this time
 * @param until first heard before this time
 * @param mmsi the sender, the addressee or the casualty
 * @param type any of these
 * @param category any of these
 * @param area west, south, east and north, in degrees; it crosses the antimeridian when west is the
 *     greater
 */
record CallFilter(
    @Nullable Instant since,
    @Nullable Instant until,
    @Nullable String mmsi,
    @Nullable String from,
    @Nullable String to,
    @Nullable String casualty,
    @Nullable List<String> type,
    @Nullable List<String> category,
    @Nullable Double frequencyKhz,
    @Nullable String site,
    @Nullable List<Double> area,
    CallRecord.@Nullable Status status,
    @Nullable Origin origin) {}
