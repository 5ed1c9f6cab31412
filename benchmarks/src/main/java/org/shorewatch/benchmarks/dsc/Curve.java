package org.shorewatch.benchmarks.dsc;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The share of calls copied, by S/N in dB. */
record Curve(NavigableMap<Integer, Double> shares) {
  Curve() {
    this(new TreeMap<>());
  }

  /** The S/N at which the curve first reaches a share, between its points; NaN if it never does. */
  double reaches(double share) {
    for (Map.Entry<Integer, Double> point : shares.entrySet()) {
      Map.Entry<Integer, Double> before = shares.lowerEntry(point.getKey());
      if (point.getValue() >= share && before != null) {
        double rise = (share - before.getValue()) / (point.getValue() - before.getValue());
        return before.getKey() + rise * (point.getKey() - before.getKey());
      }
    }
    return Double.NaN;
  }
}
