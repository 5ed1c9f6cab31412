package org.shorewatch.protocol.dsc.recovery;

import java.time.Instant;
import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * A call as it is known so far.
 *
 * @param id derives from the burst that first raised the call, and never changes
 * @param revision starts at 1 and grows with each change
 * @param symbols format specifier (once) to end of sequence (once); unknown where not certain
 * @param expansion specifiers and data without their end of sequence, or {@link Symbols#NONE}
 * @param ok whether a wrong reading is very unlikely
 * @param confidence the probability, 0 to 1, that the likeliest whole reading is right
 * @param receptions earliest first; never empty
 */
public record RecoveredCall(
    String id,
    int revision,
    Symbols symbols,
    Symbols expansion,
    boolean ok,
    double confidence,
    Recovery recovery,
    Frequency frequency,
    Origin origin,
    List<Reception> receptions) {

  public Instant firstHeardAt() {
    return receptions.get(0).heardAt();
  }

  public Instant lastHeardAt() {
    return receptions.get(receptions.size() - 1).heardAt();
  }
}
