package org.shorewatch.launcher.conformance;

import java.time.Instant;
import java.util.List;
import org.shorewatch.protocol.navtex.merging.ErrorRate;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.reading.Heard;
import org.shorewatch.protocol.navtex.reading.Transmission;

/** The test point at the NAVTEX decoder's output. */
final class NavtexPrinter {
  private final Transmission transmission = new Transmission();

  void add(double startSeconds, float[] llrs) {
    transmission.add(Instant.ofEpochMilli(Math.round(1000 * startSeconds)), 0, llrs);
  }

  List<Copy> copies() {
    return transmission.finish().stream().map(Heard::copy).toList();
  }

  /** A message whose header was lost is wholly wrong. */
  double errorRate(String id, String sent) {
    return copies().stream()
        .filter(copy -> id.equals(copy.id()))
        .mapToDouble(copy -> ErrorRate.of(sent, copy.text()).all())
        .min()
        .orElse(1);
  }
}
