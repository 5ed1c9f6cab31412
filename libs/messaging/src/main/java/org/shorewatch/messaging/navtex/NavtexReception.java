package org.shorewatch.messaging.navtex;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.radio.Origin;

/**
 * What one receiver made of one broadcast of a message. While a long message arrives it is
 * published again and again, each time with more text.
 *
 * @param snrDb in 300 Hz; null from a radio that decodes for itself
 */
public record NavtexReception(
    String id,
    String site,
    String receiver,
    double frequencyKhz,
    Origin origin,
    Instant heardAt,
    Instant endedAt,
    @Nullable Double snrDb,
    Copy copy) {

  public NavtexReception withId(String other) {
    return new NavtexReception(
        other, site, receiver, frequencyKhz, origin, heardAt, endedAt, snrDb, copy);
  }

  /** Whether the two were on the air together. */
  public boolean overlaps(NavtexReception other) {
    return !heardAt.isAfter(other.endedAt) && !other.heardAt.isAfter(endedAt);
  }
}
