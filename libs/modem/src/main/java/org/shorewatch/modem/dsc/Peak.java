package org.shorewatch.modem.dsc;

/** Finds a maximum between the points of a grid. */
final class Peak {
  private Peak() {}

  /** Where the parabola through three points peaks, in steps from the middle one: -0.5 to 0.5. */
  static double vertex(double before, double at, double after) {
    double curve = before - 2 * at + after;
    return curve < 0 ? Math.max(-0.5, Math.min(0.5, 0.5 * (before - after) / curve)) : 0;
  }
}
