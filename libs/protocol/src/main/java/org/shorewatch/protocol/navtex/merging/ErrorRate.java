package org.shorewatch.protocol.navtex.merging;

import java.util.Arrays;
import org.shorewatch.protocol.navtex.reading.Copy;

/**
 * How a received text differs from the one that was sent, as shares of the latter's length.
 *
 * @param all the edit distance
 * @param unmarked the part of it that is not shown by {@code *}
 */
public record ErrorRate(double all, double unmarked) {
  public static ErrorRate of(String sent, String received) {
    return new ErrorRate(
        Math.min(1, (double) distance(sent, received, 1) / sent.length()),
        Math.min(1, (double) distance(sent, received, 0) / sent.length()));
  }

  private static int distance(String sent, String received, int costOfLoss) {
    int[] row = new int[sent.length() + 1];
    Arrays.setAll(row, i -> i);
    for (int at = 0; at < received.length(); at++) {
      char c = received.charAt(at);
      int cost = c == Copy.LOST ? costOfLoss : 1;
      int diagonal = row[0];
      row[0] += cost;
      for (int i = 1; i < row.length; i++) {
        int replaced = diagonal + (sent.charAt(i - 1) == c ? 0 : cost);
        diagonal = row[i];
        row[i] = Math.min(replaced, Math.min(row[i] + cost, row[i - 1] + 1));
      }
    }
    return row[sent.length()];
  }
}
