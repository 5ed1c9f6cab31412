package org.shorewatch.protocol.dsc.recovery;

import java.time.Instant;
import java.util.List;

/**
 * One copy of a call.
 *
 * @param snrDb NaN for a call that a radio reported, like {@code frequencyErrorHz}
 * @param wrongSymbols indexes of the call's symbols that this copy alone had wrong or lacked
 */
public record Reception(
    String burstId,
    String site,
    Instant heardAt,
    double snrDb,
    double frequencyErrorHz,
    List<Integer> wrongSymbols) {}
