package org.shorewatch.protocol.dsc.recovery;

import java.time.Instant;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * A call from a radio that decodes for itself.
 *
 * @param symbols format specifier (once) to end of sequence (once); unknown where not reported
 * @param expansion specifiers and data, or {@link Symbols#NONE}
 * @param verified whether the radio vouches for the symbols that it gave
 */
public record ReportedCall(
    String id,
    String site,
    Frequency frequency,
    Origin origin,
    Instant heardAt,
    Symbols symbols,
    Symbols expansion,
    boolean verified) {}
