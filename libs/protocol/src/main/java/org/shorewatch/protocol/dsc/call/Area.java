package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;

/** A geographic address, {@code Q DD DDD hh ww}: the north-west corner, then height and width. */
public record Area(String digits) implements Address {
  public Area {
    Digits.require(digits, 10, "An area");
  }

  /** North and east are positive. */
  public static Area of(int north, int west, int heightDegrees, int widthDegrees) {
    if (north < -90 || north > 90 || west < -180 || west > 180) {
      throw new IllegalArgumentException(
          "An area's corner lies within ±90° and ±180°, but this is " + north + ", " + west);
    }
    if (Math.min(heightDegrees, widthDegrees) < 1 || Math.max(heightDegrees, widthDegrees) > 99) {
      throw new IllegalArgumentException(
          "An area is 1° to 99° high and wide, but this is %d° by %d°"
              .formatted(heightDegrees, widthDegrees));
    }
    return new Area(
        Quadrant.digit(north, west)
            + Digits.padded(Math.abs(north), 2)
            + Digits.padded(Math.abs(west), 3)
            + Digits.padded(heightDegrees, 2)
            + Digits.padded(widthDegrees, 2));
  }

  /** Degrees. The area crosses the antimeridian when east is less than west. */
  public record Bounds(double north, double west, double south, double east) {}

  /** Null when a digit is unknown or the corner is not on the globe. */
  public @Nullable Bounds bounds() {
    return bounds(null);
  }

  @Nullable Bounds bounds(Expansion.@Nullable FineArea fine) {
    Quadrant quadrant = new Quadrant(digits.charAt(0));
    if (!Digits.known(digits) || !quadrant.exists()) {
      return null;
    }
    double[] minutes = fine == null ? new double[4] : fine.minutes();
    double lat = Digits.number(digits, 1, 3) + minutes[0] / 60;
    double lon = Digits.number(digits, 3, 6) + minutes[1] / 60;
    if (lat > 90 || lon > 180) {
      return null;
    }
    double north = quadrant.lat(lat);
    double west = quadrant.lon(lon);
    double south = north - Digits.number(digits, 6, 8) - minutes[2] / 60;
    double east = west + Digits.number(digits, 8, 10) + minutes[3] / 60;
    return new Bounds(north, west, Math.max(-90, south), east > 180 ? east - 360 : east);
  }

  @Override
  public String text() {
    Quadrant quadrant = new Quadrant(digits.charAt(0));
    return "the area %s° south and %s° east of %s°%s %s°%s"
        .formatted(
            Digits.trimmed(digits.substring(6, 8)),
            Digits.trimmed(digits.substring(8)),
            digits.substring(1, 3),
            quadrant.latLetter(),
            digits.substring(3, 6),
            quadrant.lonLetter());
  }
}
