package org.shorewatch.procedure.coast;

import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/** A receiving site that has said where it is. */
public record Site(String name, Origin origin, Position position, double antennaHeightM) {
  /** The radio horizon by which IMO A.801 defines sea area A1. */
  double vhfRangeNm(double shipAntennaM) {
    return 2.5 * (Math.sqrt(antennaHeightM) + Math.sqrt(shipAntennaM));
  }
}
