package org.shorewatch.procedure.coast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.shorewatch.protocol.geo.Position;

/** What can be told of a casualty's whereabouts from the sites that heard it on VHF. */
public record Earshot(List<Site> sites, double shipAntennaM) {
  static final GeometryFactory PLANE = new GeometryFactory();

  /** Ducting often carries VHF somewhat past the horizon, so only this much further is odd. */
  private static final double FAR_OUTSIDE = 2;

  private static final int CORNERS = 48;

  /** Why the casualty is unlikely to be at {@code position}; null when it may well be. */
  public @Nullable String doubt(Position position) {
    return sites.stream()
        .min(Comparator.comparingDouble(site -> rangesAway(site, position)))
        .filter(nearest -> rangesAway(nearest, position) > FAR_OUTSIDE)
        .map(
            site ->
                String.format(
                    Locale.ROOT,
                    "The position is %.0f NM from %s, which heard the casualty on VHF and has a range of about %.0f NM.",
                    site.position().distanceNm(position),
                    site.name(),
                    site.vhfRangeNm(shipAntennaM)))
        .orElse(null);
  }

  /** Where all the ranges overlap, or else the hull round them; null without a site. */
  public @Nullable Geometry probableArea() {
    if (sites.isEmpty()) {
      return null;
    }
    List<Geometry> ranges = sites.stream().map(this::range).toList();
    // Discs are convex, so the hull changes nothing here but to make a tidy single ring.
    Geometry overlap =
        ranges.stream().reduce((a, b) -> a.intersection(b).convexHull()).orElseThrow();
    return overlap.getArea() > 0 ? overlap : PLANE.buildGeometry(ranges).convexHull();
  }

  /** Pairs of longitude and latitude, to about 10 m. */
  public static List<List<Double>> ring(Geometry area) {
    return Arrays.stream(area.getCoordinates())
        .map(corner -> List.of(Math.rint(corner.x * 1e4) / 1e4, Math.rint(corner.y * 1e4) / 1e4))
        .toList();
  }

  private double rangesAway(Site site, Position position) {
    return site.position().distanceNm(position) / site.vhfRangeNm(shipAntennaM);
  }

  private Geometry range(Site site) {
    double radius = site.vhfRangeNm(shipAntennaM) / 60;
    // Counted from the first site, so that sites either side of the antimeridian stay together.
    double origin = sites.get(0).position().lon();
    double lon = origin + Math.IEEEremainder(site.position().lon() - origin, 360);
    return PLANE.createPolygon(
        IntStream.rangeClosed(0, CORNERS)
            .mapToDouble(corner -> 2 * Math.PI * (corner % CORNERS) / CORNERS)
            .mapToObj(
                angle -> {
                  double lat = site.position().lat() + radius * Math.sin(angle);
                  double shrink = Math.max(0.01, Math.cos(Math.toRadians(lat)));
                  return new Coordinate(lon + radius * Math.cos(angle) / shrink, lat);
                })
            .toArray(Coordinate[]::new));
  }
}
