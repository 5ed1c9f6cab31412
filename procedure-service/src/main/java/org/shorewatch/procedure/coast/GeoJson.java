package org.shorewatch.procedure.coast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.incident.IncidentRecord.Responsibility;
import org.shorewatch.procedure.coast.Areas.Area;
import org.shorewatch.protocol.text.TextDecoding;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads areas of responsibility from GeoJSON (RFC 7946), as charting tools save it. */
final class GeoJson {
  private static final int LARGEST_BYTES = 4 << 20;

  private GeoJson() {}

  static String text(byte[] file) {
    if (file.length > LARGEST_BYTES) {
      throw new IllegalArgumentException("The file is over 4 MB; simplify the boundaries");
    }
    if (!TextDecoding.detect(file).charset().name().startsWith("UTF")) {
      throw new IllegalArgumentException("The file is in a legacy code page; save it as UTF-8");
    }
    return TextDecoding.decode(file);
  }

  static List<Area> areas(String text) {
    JsonNode root;
    try {
      root = Json.MAPPER.readTree(text);
    } catch (JacksonException e) {
      throw new IllegalArgumentException("The file is not JSON: " + e.getOriginalMessage(), e);
    }
    if (!root.path("features").isArray()) {
      throw new IllegalArgumentException("The file must be a GeoJSON FeatureCollection");
    }
    List<Area> areas = new ArrayList<>();
    for (JsonNode feature : root.path("features")) {
      try {
        areas.add(new Area(label(feature.path("properties")), shape(feature.path("geometry"))));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "Feature " + (areas.size() + 1) + " " + e.getMessage(), e);
      }
    }
    return areas;
  }

  private static Responsibility label(JsonNode properties) {
    String name = property(properties, "name");
    if (name.isEmpty() || name.length() > 200) {
      throw new IllegalArgumentException("needs a property 'name' of up to 200 characters");
    }
    return switch (property(properties, "ours").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> new Responsibility(name, true);
      case "false", "no", "0" -> new Responsibility(name, false);
      default -> throw new IllegalArgumentException("needs a property 'ours', true or false");
    };
  }

  /** Converted shapefiles have their names in capitals and their values as text. */
  private static String property(JsonNode properties, String name) {
    return properties.properties().stream()
        .filter(property -> property.getKey().strip().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .filter(value -> value.isValueNode() && !value.isNull())
        .map(value -> value.asString().strip())
        .findFirst()
        .orElse("");
  }

  private static Geometry shape(JsonNode geometry) {
    JsonNode coordinates = geometry.path("coordinates");
    List<JsonNode> polygons =
        switch (geometry.path("type").stringValue("")) {
          case "Polygon" -> List.of(coordinates);
          case "MultiPolygon" -> coordinates.valueStream().toList();
          default -> throw new IllegalArgumentException("must be a Polygon or a MultiPolygon");
        };
    // Hand-drawn boundaries often cross themselves, which would make tests of overlap throw.
    Geometry shape =
        GeometryFixer.fix(
            Earshot.PLANE.buildGeometry(polygons.stream().map(GeoJson::polygon).toList()));
    if (shape.getArea() == 0) {
      throw new IllegalArgumentException("encloses nothing");
    }
    return shape;
  }

  private static Geometry polygon(JsonNode rings) {
    return Earshot.PLANE.createPolygon(
        ring(rings.path(0)),
        rings.valueStream().skip(1).map(GeoJson::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(JsonNode points) {
    CoordinateList corners = new CoordinateList();
    for (JsonNode point : points) {
      double lon = point.path(0).asDouble(Double.NaN);
      double lat = point.path(1).asDouble(Double.NaN);
      if (point.path(0).isNull()
          || point.path(1).isNull()
          || !(Math.abs(lon) <= 360 && Math.abs(lat) <= 90)) {
        throw new IllegalArgumentException(
            "has a point that is not [longitude, latitude] in degrees; export it as WGS 84");
      }
      corners.add(new Coordinate(lon, lat));
    }
    corners.closeRing();
    if (corners.size() < 4) {
      throw new IllegalArgumentException("has a ring of fewer than three points");
    }
    return Earshot.PLANE.createLinearRing(corners.toCoordinateArray());
  }
}
