package org.shorewatch.procedure.coast;

import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** A site's ability to send on one frequency. */
public record Transmitter(String site, double frequencyKhz, Origin origin) {
  public Frequency frequency() {
    return Frequency.ofKhz(frequencyKhz);
  }

  @Override
  public String toString() {
    return site + " on " + frequency();
  }
}
