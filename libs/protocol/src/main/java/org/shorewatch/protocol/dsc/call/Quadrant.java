package org.shorewatch.protocol.dsc.call;

/** The first digit of a position or area: 0 NE, 1 NW, 2 SE, 3 SW. */
record Quadrant(char digit) {
  static String digit(double lat, double lon) {
    return Integer.toString((lat < 0 ? 2 : 0) + (lon < 0 ? 1 : 0));
  }

  boolean exists() {
    return digit >= '0' && digit <= '3';
  }

  // Subtracting from zero, unlike negating, never gives -0.0.
  double lat(double magnitude) {
    return latLetter() == 'S' ? 0 - magnitude : magnitude;
  }

  double lon(double magnitude) {
    return lonLetter() == 'W' ? 0 - magnitude : magnitude;
  }

  char latLetter() {
    return exists() ? "NNSS".charAt(digit - '0') : '?';
  }

  char lonLetter() {
    return exists() ? "EWEW".charAt(digit - '0') : '?';
  }
}
