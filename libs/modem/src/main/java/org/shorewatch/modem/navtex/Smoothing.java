package org.shorewatch.modem.navtex;

/** Gaussian-weighted means over neighbouring values. */
final class Smoothing {
  private final double[] weights;

  private Smoothing(double sigma, double ownWeight) {
    weights = new double[(int) (3 * sigma) + 1];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = i == 0 ? ownWeight : Math.exp(-i * i / (2 * sigma * sigma));
    }
  }

  static Smoothing over(double sigma) {
    return new Smoothing(sigma, 1);
  }

  /** Leaves each value out of its own mean, so that a decision cannot confirm itself. */
  static Smoothing fromNeighbours(double sigma) {
    return new Smoothing(sigma, 0);
  }

  double[] of(double[] values) {
    double[] means = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double total = 0;
      int end = Math.min(values.length, i + weights.length);
      for (int j = Math.max(0, i - weights.length + 1); j < end; j++) {
        means[i] += weights[Math.abs(j - i)] * values[j];
        total += weights[Math.abs(j - i)];
      }
      means[i] /= total;
    }
    return means;
  }
}
