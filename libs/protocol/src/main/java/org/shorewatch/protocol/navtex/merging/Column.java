package org.shorewatch.protocol.navtex.merging;

import java.util.LinkedHashMap;
import java.util.Map;
import org.shorewatch.protocol.navtex.reading.Copy;

/** The votes of several copies on one place in a message. */
final class Column {
  /** How far ahead of its rival a reading must be. Two copies of equal quality make a tie. */
  private static final double MAJORITY = 1.5;

  private final Map<Character, Double> votes = new LinkedHashMap<>();
  private double absent;

  /** A place that the copies which cover {@code neighbour} do not have. */
  static Column missingBeside(Column neighbour) {
    Column column = new Column();
    column.absent = neighbour.absent + neighbour.votes.values().stream().mapToDouble(v -> v).sum();
    return column;
  }

  void vote(char c, double weight) {
    if (c != Copy.LOST) {
      // A space and a line break are one reading, spelled as the better copy spells it.
      char other = c == ' ' ? '\n' : c == '\n' ? ' ' : c;
      votes.merge(votes.containsKey(other) ? other : c, weight, Double::sum);
    }
  }

  void voteAbsent(double weight) {
    absent += weight;
  }

  char leader() {
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Copy.LOST);
  }

  /** The character, or {@code *} if none has won, or nothing if the place is not really there. */
  String reading() {
    char leader = leader();
    double weight = votes.getOrDefault(leader, 0.0);
    if (absent > 0 && absent >= MAJORITY * weight) {
      return "";
    }
    boolean contested =
        votes.entrySet().stream()
            .anyMatch(rival -> rival.getKey() != leader && MAJORITY * rival.getValue() > weight);
    return String.valueOf(contested ? Copy.LOST : leader);
  }
}
