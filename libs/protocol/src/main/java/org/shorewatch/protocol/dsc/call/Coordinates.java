package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Expansion.FinePosition;
import org.shorewatch.protocol.geo.Position;

/** A position as a call sends it, {@code Q DDMM DDDMM}; ten nines say that there is none. */
public record Coordinates(String digits) {
  public static final Coordinates NONE = new Coordinates("9999999999");

  static final int STEPS_PER_MINUTE = 10_000;

  public Coordinates {
    Digits.require(digits, 10, "A position");
  }

  /** Cut to whole minutes; {@link FinePosition#of} carries the rest. */
  public static Coordinates of(Position position) {
    return new Coordinates(
        Quadrant.digit(position.lat(), position.lon())
            + degreesAndMinutes(position.lat(), 2)
            + degreesAndMinutes(position.lon(), 3));
  }

  /** True also of a damaged field in which a 99 stands where no real position has one. */
  public boolean isNone() {
    return digits.matches("[9?]*")
        && (digits.charAt(0) == '9'
            || digits.charAt(3) == '9'
            || digits.charAt(5) == '9'
            || digits.charAt(8) == '9');
  }

  public boolean isKnown() {
    return Digits.known(digits);
  }

  /** Null when there is none, a digit is unknown, or the digits name no point on the globe. */
  public @Nullable Position position(@Nullable FinePosition fine) {
    Quadrant quadrant = new Quadrant(digits.charAt(0));
    if (!isKnown() || !quadrant.exists() || digits.charAt(3) > '5' || digits.charAt(8) > '5') {
      return null;
    }
    String decimals = fine != null && Digits.known(fine.digits()) ? fine.digits() : "00000000";
    double lat = angle(digits.substring(1, 5), decimals.substring(0, 4));
    double lon = angle(digits.substring(5), decimals.substring(4));
    if (lat > 90 || lon > 180) {
      return fine == null ? null : position(null);
    }
    return new Position(quadrant.lat(lat), quadrant.lon(lon));
  }

  /** As in 50°27.6490'N 003°3?.5380'W; null when there is none. */
  public @Nullable String text(@Nullable FinePosition fine) {
    if (isNone()) {
      return null;
    }
    Quadrant quadrant = new Quadrant(digits.charAt(0));
    return "%s°%s%s'%s %s°%s%s'%s"
        .formatted(
            digits.substring(1, 3),
            digits.substring(3, 5),
            fine == null ? "" : "." + fine.digits().substring(0, 4),
            quadrant.latLetter(),
            digits.substring(5, 8),
            digits.substring(8),
            fine == null ? "" : "." + fine.digits().substring(4),
            quadrant.lonLetter());
  }

  static long steps(double degrees) {
    return Math.round(Math.abs(degrees) * 60 * STEPS_PER_MINUTE);
  }

  private static String degreesAndMinutes(double degrees, int width) {
    long minutes = steps(degrees) / STEPS_PER_MINUTE;
    return Digits.padded(minutes / 60, width) + Digits.padded(minutes % 60, 2);
  }

  private static double angle(String degreesAndMinutes, String decimals) {
    int whole = Integer.parseInt(degreesAndMinutes);
    int degrees = whole / 100;
    return degrees + (whole % 100 + Integer.parseInt(decimals) / (double) STEPS_PER_MINUTE) / 60;
  }
}
