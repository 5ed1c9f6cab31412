package org.shorewatch.navtex.archive;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.navtex.meaning.Shape;
import org.shorewatch.protocol.radio.Origin;

/** Messages' shapes as RFC 7946 features. */
final class GeoJson {
  private static final int CIRCLE_CORNERS = 48;
  private static final double NM_PER_DEGREE = 60;

  /**
   * @param next the cursor for the rest, when there are more messages than one answer holds
   */
  record FeatureCollection(String type, List<Feature> features, @Nullable String next) {}

  record Feature(String type, Geometry geometry, Properties properties) {}

  record Geometry(String type, List<?> coordinates) {}

  record Properties(
      String key,
      @Nullable String id,
      @Nullable String subject,
      @Nullable String number,
      @Nullable Instant issuedAt,
      String text,
      Origin origin,
      Shape.Kind kind,
      @Nullable Double radiusNm) {}

  private GeoJson() {}

  static FeatureCollection of(List<NavtexMessage> messages, @Nullable String next) {
    return new FeatureCollection(
        "FeatureCollection", messages.stream().flatMap(GeoJson::features).toList(), next);
  }

  private static Stream<Feature> features(NavtexMessage message) {
    return message.shapes().stream()
        .map(
            shape ->
                new Feature(
                    "Feature",
                    geometry(shape),
                    new Properties(
                        message.key(),
                        message.id(),
                        message.subject(),
                        message.number(),
                        message.issuedAt(),
                        message.text(),
                        message.origin(),
                        shape.kind(),
                        shape.radiusNm())));
  }

  private static Geometry geometry(Shape shape) {
    Position first = shape.points().get(0);
    // Longitudes run on past 180°, so that a shape on the antimeridian stays in one piece.
    List<List<Double>> points =
        shape.points().stream()
            .map(p -> point(first.lon() + Math.IEEEremainder(p.lon() - first.lon(), 360), p.lat()))
            .toList();
    return switch (shape.kind()) {
      case POINT -> new Geometry("Point", points.get(0));
      case LINE -> new Geometry("LineString", points);
      case AREA -> polygon(points);
      case CIRCLE -> polygon(circle(first, Objects.requireNonNull(shape.radiusNm())));
    };
  }

  private static List<List<Double>> circle(Position centre, double radiusNm) {
    double north = radiusNm / NM_PER_DEGREE;
    double east = Math.min(180, north / Math.cos(Math.toRadians(centre.lat())));
    return IntStream.range(0, CIRCLE_CORNERS)
        .mapToDouble(corner -> 2 * Math.PI * corner / CIRCLE_CORNERS)
        .mapToObj(
            angle ->
                point(
                    centre.lon() + east * Math.cos(angle),
                    Math.max(-90, Math.min(90, centre.lat() + north * Math.sin(angle)))))
        .toList();
  }

  /** Closed and anticlockwise, as §3.1.6 asks. */
  private static Geometry polygon(List<List<Double>> corners) {
    List<List<Double>> ring = new ArrayList<>(corners);
    ring.add(corners.get(0));
    double twiceArea = 0;
    for (int i = 0; i < corners.size(); i++) {
      twiceArea +=
          ring.get(i).get(0) * ring.get(i + 1).get(1) - ring.get(i + 1).get(0) * ring.get(i).get(1);
    }
    if (twiceArea < 0) {
      Collections.reverse(ring);
    }
    return new Geometry("Polygon", List.of(ring));
  }

  private static List<Double> point(double lon, double lat) {
    return List.of(Math.round(lon * 1e6) / 1e6, Math.round(lat * 1e6) / 1e6);
  }
}
