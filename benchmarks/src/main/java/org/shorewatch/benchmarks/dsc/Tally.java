package org.shorewatch.benchmarks.dsc;

import java.util.ArrayList;
import java.util.List;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;

/** What became of the calls that were sent. */
final class Tally {
  private static final int DISTRESS = 112;

  final int sent;
  final int plain;

  /** Sent calls that came out exactly, marked ok. */
  int copied;

  /** Each call that was marked ok but is not what was sent, described. */
  final List<String> wrongOk = new ArrayList<>();

  int damaged;

  /** Damaged calls that show a symbol as known which was not sent. */
  int misleading;

  /** Calls that look like distress, though something else was sent. */
  int falseDistress;

  /** Further entries for a call that already had one. */
  int split;

  Tally(int sent, int plain) {
    this.sent = sent;
    this.plain = plain;
  }

  void count(RecoveredCall call, Symbols truth, boolean firstCopy, boolean again) {
    copied += firstCopy ? 1 : 0;
    split += again ? 1 : 0;
    if (call.ok() && !call.symbols().equals(truth)) {
      wrongOk.add("sent " + truth + ", but read " + call);
    }
    damaged += call.ok() ? 0 : 1;
    misleading += !call.ok() && !fits(call.symbols(), truth) ? 1 : 0;
    falseDistress += isDistress(call.symbols()) && !isDistress(truth) ? 1 : 0;
  }

  /** By its format or category, or else by its length (EN 300 338-1 §8.2.2). */
  static boolean isDistress(Symbols call) {
    boolean allShips = call.get(0) == 116;
    int category = call.get(allShips ? 1 : 6);
    return call.get(0) == DISTRESS
        || category == DISTRESS
        || (category == Symbols.UNKNOWN && call.size() == (allShips ? 23 : 28));
  }

  private static boolean fits(Symbols shown, Symbols truth) {
    for (int i = 0; i < shown.size(); i++) {
      if (shown.get(i) != Symbols.UNKNOWN && (i >= truth.size() || shown.get(i) != truth.get(i))) {
        return false;
      }
    }
    return true;
  }
}
