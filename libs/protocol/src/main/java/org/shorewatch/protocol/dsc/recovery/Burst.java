package org.shorewatch.protocol.dsc.recovery;

import java.time.Instant;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * One copy of a call as one site demodulated it. A longer burst from the same site with the same
 * start is the same copy, read on to the end of its expansion.
 *
 * @param heardAt the time of the first bit, by the site's clock
 * @param llrs ln(P(1) / P(0)) for each bit, from the dots or the phasing onwards
 */
@SuppressWarnings("ArrayRecordComponent") // Bursts are told apart by id.
public record Burst(
    String id,
    String site,
    Frequency frequency,
    Origin origin,
    Instant heardAt,
    float[] llrs,
    double snrDb,
    double frequencyErrorHz) {}
