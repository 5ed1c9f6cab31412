package org.shorewatch.procedure.coast;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.shorewatch.messaging.incident.IncidentRecord.Responsibility;
import org.shorewatch.protocol.geo.Position;

/** The areas of responsibility: ours and our neighbours'. */
public record Areas(List<Area> areas) {
  public static final Areas NONE = new Areas(List.of());

  record Area(Responsibility label, Geometry shape) {}

  /** Throws {@link IllegalArgumentException}, naming the feature and its fault. */
  public static Areas parse(String geoJson) {
    return new Areas(GeoJson.areas(geoJson));
  }

  public @Nullable Responsibility at(Position position) {
    return touching(Earshot.PLANE.createPoint(new Coordinate(position.lon(), position.lat())));
  }

  /** Ours wins on a boundary or an overlap: we act until somebody else has the case. */
  public @Nullable Responsibility touching(Geometry place) {
    List<Geometry> turns =
        DoubleStream.of(0, -360, 360)
            .mapToObj(turn -> AffineTransformation.translationInstance(turn, 0).transform(place))
            .toList();
    return areas.stream()
        .filter(area -> turns.stream().anyMatch(area.shape()::intersects))
        .map(Area::label)
        .max(Comparator.comparing(Responsibility::ours))
        .orElse(null);
  }
}
