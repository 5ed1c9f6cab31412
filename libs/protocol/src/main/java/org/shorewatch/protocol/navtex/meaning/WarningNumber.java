package org.shorewatch.protocol.navtex.meaning;

import org.jspecify.annotations.Nullable;

/**
 * The number that an authority gives a warning, which outlives its B1B2B3B4.
 *
 * @param series such as GERMAN or NAVAREA I; null where the text names none
 */
public record WarningNumber(@Nullable String series, int serial, @Nullable Integer year) {
  /** Stations shorten their series, as KAL for KALININGRAD. */
  private static final int SHORTEST_SERIES = 3;

  /** Whether the two name one warning; without a series, only if one station sent both. */
  public boolean matches(WarningNumber other, boolean sameStation) {
    if (serial != other.serial
        || (year != null && other.year != null && !year.equals(other.year))) {
      return false;
    }
    if (series == null || other.series == null) {
      return sameStation;
    }
    return series.equals(other.series)
        || abbreviates(series, other.series)
        || abbreviates(other.series, series);
  }

  /** Takes what this one leaves unsaid from the number of the message that cites it. */
  WarningNumber citedBy(@Nullable WarningNumber citing) {
    if (citing == null) {
      return this;
    }
    Integer likelyYear = serial <= citing.serial ? citing.year : null;
    return new WarningNumber(
        series == null ? citing.series : series, serial, year == null ? likelyYear : year);
  }

  private static boolean abbreviates(String shorter, String longer) {
    return shorter.length() >= SHORTEST_SERIES
        && !shorter.contains(" ")
        && longer.startsWith(shorter);
  }

  @Override
  public String toString() {
    return (series == null ? "" : series + " ")
        + serial
        + (year == null ? "" : "/" + year.toString().substring(2));
  }
}
