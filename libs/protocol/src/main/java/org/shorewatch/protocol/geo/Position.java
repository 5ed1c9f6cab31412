package org.shorewatch.protocol.geo;

import java.util.Locale;

/** A point in degrees; north and east are positive. */
public record Position(double lat, double lon) {
  private static final double EARTH_RADIUS_NM = 3440.065;
  private static final int STEPS_PER_MINUTE = 10_000;

  public Position {
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
      throw new IllegalArgumentException(
          "A position needs a latitude within ±90° and a longitude within ±180°, but this is "
              + lat
              + ", "
              + lon);
    }
  }

  /** Great-circle distance, by the haversine formula. */
  public double distanceNm(Position other) {
    double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
    double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
    double shrink = Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat));
    return 2
        * EARTH_RADIUS_NM
        * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
  }

  /** Degrees and minutes, as in 50°27.6490'N 003°31.5380'W; whole minutes have no decimals. */
  @Override
  public String toString() {
    boolean whole = steps(lat) % STEPS_PER_MINUTE == 0 && steps(lon) % STEPS_PER_MINUTE == 0;
    return angle(lat, "%02d", whole)
        + (lat < 0 ? "S " : "N ")
        + angle(lon, "%03d", whole)
        + (lon < 0 ? "W" : "E");
  }

  private static long steps(double degrees) {
    return Math.round(Math.abs(degrees) * 60 * STEPS_PER_MINUTE);
  }

  private static String angle(double degrees, String degreeFormat, boolean whole) {
    long minutes = steps(degrees) / STEPS_PER_MINUTE;
    String decimals =
        whole ? "" : String.format(Locale.ROOT, ".%04d", steps(degrees) % STEPS_PER_MINUTE);
    return String.format(
        Locale.ROOT, degreeFormat + "°%02d%s'", minutes / 60, minutes % 60, decimals);
  }
}
