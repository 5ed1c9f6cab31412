package org.shorewatch.benchmarks.rig;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** Measured times in milliseconds, with nearest-rank percentiles. */
public final class Samples {
  private final double[] sorted;

  public Samples(DoubleStream milliseconds) {
    sorted = milliseconds.sorted().toArray();
  }

  /** NaN when there are none, which meets no target. */
  public double percentile(double percent) {
    return sorted.length == 0
        ? Double.NaN
        : sorted[Math.max(0, (int) Math.ceil(percent / 100 * sorted.length) - 1)];
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "p50 %.0f ms, p99 %.0f ms, worst %.0f ms (n = %d)",
        percentile(50),
        percentile(99),
        percentile(100),
        sorted.length);
  }
}
