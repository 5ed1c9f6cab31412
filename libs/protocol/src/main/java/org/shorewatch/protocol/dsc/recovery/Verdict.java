package org.shorewatch.protocol.dsc.recovery;

import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;

/**
 * What a pile of copies, or a radio, has to say of a call.
 *
 * @param copies the soft bits behind it; none for a radio's report
 */
record Verdict(
    Symbols symbols, boolean ok, double confidence, Recovery recovery, List<Copy> copies) {}
