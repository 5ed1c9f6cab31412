package org.shorewatch.navtex.live;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** One receiver of one site, on one frequency. */
record Receiver(String site, String name, Frequency frequency, Origin origin) {
  /** Its id stays the same as the message grows. */
  NavtexReception reception(Copy copy, Instant start, Instant end, @Nullable Double snrDb) {
    String id = ContentId.of(site, name, frequency.hz(), origin, start, copy.header());
    return new NavtexReception(id, site, name, frequency.khz(), origin, start, end, snrDb, copy);
  }
}
