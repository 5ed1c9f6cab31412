package org.shorewatch.protocol.navtex.reading;

import java.util.List;
import org.shorewatch.protocol.navtex.code.Framing;

/**
 * Tells traffic from bits that are confident but meaningless, such as a receiver's hard bits in
 * noise, by a Viterbi search over the two states.
 */
final class Presence {
  /** In nats, so a dozen characters in a row may each have a mutilated copy. */
  private static final double SWITCH_COST = 18;

  private Presence() {}

  /** For each pair, whether it lies within traffic. */
  static boolean[] of(List<Framing.Pair> pairs) {
    // How much better the best path that ends in traffic is than the best that does not.
    double[] lead = new double[pairs.size()];
    for (int at = 0; at < lead.length; at++) {
      double before = at == 0 ? 0 : Math.max(-SWITCH_COST, Math.min(SWITCH_COST, lead[at - 1]));
      lead[at] = before + pairs.get(at).evidence();
    }
    boolean[] present = new boolean[lead.length];
    for (int at = lead.length - 1; at >= 0; at--) {
      present[at] =
          lead[at] > (at == lead.length - 1 ? 0 : present[at + 1] ? -SWITCH_COST : SWITCH_COST);
    }
    return present;
  }
}
