package org.shorewatch.protocol.dsc.recovery;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Ending;
import org.shorewatch.protocol.dsc.frame.Word;

/** A call's M.821 expansion: the latest one heard that verifies, alone or from several copies. */
final class Expansion {
  private static final int MOST_UNREAD = 4;

  /** Nats. Only the last of five alerts may carry one; the other four must not be added to it. */
  private static final double PRESENT = 2;

  private final List<Copy> unread = new ArrayList<>(0);
  private Symbols symbols = Symbols.NONE;
  private Instant heardAt = Instant.MIN;

  Symbols symbols() {
    return symbols;
  }

  void learn(Symbols expansion, Instant at) {
    if (!expansion.isEmpty()
        && (symbols.isEmpty() || (at.isAfter(heardAt) && expansion.isComplete()))) {
      symbols = expansion;
      heardAt = at;
      unread.clear();
    }
  }

  void read(Copy copy, int callSize) {
    int end = Word.count(callSize);
    if (copy.words.size() <= end + 2) {
      return;
    }
    learn(Reading.expansion(copy.evidence(), callSize), copy.sighting.heardAt());
    if (symbols.isEmpty()
        && unread.size() < MOST_UNREAD
        && Ending.expansionAt(copy.words, end) > PRESENT
        && unread.stream().noneMatch(copy::echoes)) {
      unread.add(copy);
      if (unread.size() > 1) {
        learn(Reading.expansion(Evidence.of(unread), callSize), copy.sighting.heardAt());
      }
    }
  }
}
