package org.shorewatch.messaging.radio;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.radio.Origin;

/**
 * A DSC call that a radio decoded for itself and reported in IEC 61162 sentences.
 *
 * @param symbols format specifier (once) to end of sequence (once); null where the sentence is
 *     silent or unreadable. No sentence names the called station.
 * @param expansion specifiers and their data, without an end of sequence; empty when there is none
 * @param intact false when the sentence's checksum is wrong or missing, which makes the call
 *     damaged
 */
public record ReportedCallRecord(
    String id,
    String site,
    String receiver,
    double frequencyKhz,
    Origin origin,
    Instant heardAt,
    List<@Nullable Integer> symbols,
    List<@Nullable Integer> expansion,
    boolean intact) {}
