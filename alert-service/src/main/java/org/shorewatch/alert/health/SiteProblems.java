package org.shorewatch.alert.health;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.shorewatch.messaging.radio.ReceiverStatus;

/** What a status says is wrong with a whole site, short of deafness. */
final class SiteProblems {
  record Problem(String kind, String title, String detail) {}

  private SiteProblems() {}

  static List<Problem> of(ReceiverStatus status, Duration clockTolerance) {
    List<Problem> problems = new ArrayList<>();
    Double offsetSeconds = status.clockOffsetSeconds();
    if (offsetSeconds != null && Math.abs(offsetSeconds) * 1000 > clockTolerance.toMillis()) {
      problems.add(
          new Problem(
              "clock",
              "Wrong clock at " + status.site(),
              "The site's clock is about "
                  + Math.round(Math.abs(offsetSeconds))
                  + " s "
                  + (offsetSeconds > 0 ? "fast" : "slow")
                  + ", so its calls carry wrong times."));
    }
    ReceiverStatus.Spool spool = status.spool();
    if (spool != null && spool.fault() != null) {
      problems.add(new Problem("spool", "Disk trouble at " + status.site(), spool.fault()));
    }
    return problems;
  }
}
