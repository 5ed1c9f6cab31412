package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** The position that a call reports, wherever its layout keeps it. */
public record Fix(Coordinates coordinates, FixTime time) {
  /** Null for a call that has no field for one. */
  public static @Nullable Fix of(Call call) {
    if (call instanceof DistressCall distress) {
      return new Fix(distress.distress().coordinates(), distress.distress().time());
    }
    if (call instanceof Call.PositionReply reply) {
      return new Fix(reply.coordinates(), reply.time());
    }
    Setup setup = Setup.of(call);
    return setup != null && setup.message() instanceof Message.ShipPosition ship
        ? new Fix(ship.coordinates(), ship.time() == null ? FixTime.NONE : ship.time())
        : null;
  }
}
