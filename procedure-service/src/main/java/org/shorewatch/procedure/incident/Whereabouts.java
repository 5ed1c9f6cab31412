package org.shorewatch.procedure.incident;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.shorewatch.messaging.incident.IncidentRecord.Responsibility;
import org.shorewatch.procedure.coast.Areas;
import org.shorewatch.procedure.coast.Earshot;

/** Where a casualty says it is, where it probably is, and whose area that is. */
record Whereabouts(
    @Nullable TrackPoint fix,
    @Nullable String doubt,
    @Nullable List<List<Double>> probableArea,
    @Nullable Responsibility responsibility) {

  static Whereabouts of(List<TrackPoint> track, Earshot earshot, Areas areas) {
    TrackPoint fix = track.isEmpty() ? null : track.get(track.size() - 1);
    String doubt = null;
    Responsibility reported = null;
    if (fix != null && TrackPoint.isOrigin(fix.position())) {
      doubt = "The position is 0° 0°, which radios without a fix often send.";
    } else if (fix != null) {
      doubt = earshot.doubt(fix.position());
      reported = areas.at(fix.position());
    }
    Geometry area = fix == null || doubt != null ? earshot.probableArea() : null;
    if (area == null) {
      return new Whereabouts(fix, doubt, null, reported);
    }
    Responsibility probable = areas.touching(area);
    boolean byReport = probable == null || (reported != null && reported.ours());
    return new Whereabouts(fix, doubt, Earshot.ring(area), byReport ? reported : probable);
  }
}
