package org.shorewatch.protocol.navtex.merging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.protocol.navtex.code.Alphabet;
import org.shorewatch.protocol.navtex.reading.Copy;

/**
 * Lays two texts side by side, by the Needleman-Wunsch algorithm with free ends, because either may
 * begin late or stop early. Only a band about the likeliest offset is searched.
 */
final class Alignment {
  static final int GAP = -1;

  private static final int MATCH = 4;
  private static final int UNKNOWN = 1;
  private static final int MISMATCH = -6;
  private static final int SKIP = -7;

  /** A lost character may have been a shift or a carriage return, which the other copy omits. */
  private static final int SKIP_LOST = -1;

  private static final byte BOTH = 0;
  private static final byte A_ONLY = 1;
  private static final byte B_ONLY = 2;

  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;
  private static final int BAND = 200;
  private static final int SEED_LENGTH = 6;

  /** An index into each text; one of them may be {@link #GAP}. */
  record Step(int a, int b) {}

  private Alignment() {}

  /** The steps from where both texts have begun to where one of them ends. */
  static List<Step> overlap(String a, String b) {
    // Cell (i, k) has taken i characters of a, and i + left + k of b.
    int left = likeliestOffset(a, b) - BAND;
    int width = 2 * BAND + 1;
    byte[][] moves = new byte[a.length() + 1][width];
    int[] signalsA = a.chars().map(c -> signal((char) c)).toArray();
    int[] signalsB = b.chars().map(c -> signal((char) c)).toArray();
    int[] above = new int[width];
    int bestScore = 0;
    Step end = new Step(0, 0);
    for (int i = 0; i <= a.length(); i++) {
      int[] row = new int[width];
      for (int k = 0; k < width; k++) {
        int j = i + left + k;
        if (j < 0 || j > b.length()) {
          row[k] = IMPOSSIBLE;
        } else if (i > 0 && j > 0) {
          int both = above[k] + score(signalsA[i - 1], signalsB[j - 1]);
          int aOnly = k + 1 < width ? above[k + 1] + skip(a.charAt(i - 1)) : IMPOSSIBLE;
          int bOnly = k > 0 ? row[k - 1] + skip(b.charAt(j - 1)) : IMPOSSIBLE;
          row[k] = Math.max(both, Math.max(aOnly, bOnly));
          moves[i][k] = row[k] == both ? BOTH : row[k] == aOnly ? A_ONLY : B_ONLY;
          if ((i == a.length() || j == b.length()) && row[k] > bestScore) {
            bestScore = row[k];
            end = new Step(i, j);
          }
        }
      }
      above = row;
    }
    List<Step> steps = new ArrayList<>();
    for (int i = end.a(), j = end.b(); i > 0 && j > 0; ) {
      byte move = moves[i][j - i - left];
      steps.add(new Step(move == B_ONLY ? GAP : --i, move == A_ONLY ? GAP : --j));
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The same signal, though one copy may have printed it in the wrong case. */
  static boolean alike(char a, char b) {
    return signal(a) == signal(b);
  }

  private static int signal(char c) {
    if (Character.isWhitespace(c)) {
      return ' ';
    }
    int figure = Character.isLetter(c) ? -1 : Alphabet.signal(c, true);
    return figure < 0 ? Character.toUpperCase(c) : Alphabet.printed(figure, false);
  }

  private static int score(int a, int b) {
    if (a == Copy.LOST || b == Copy.LOST) {
      return UNKNOWN;
    }
    return a == b ? MATCH : MISMATCH;
  }

  private static int skip(char c) {
    return c == Copy.LOST ? SKIP_LOST : SKIP;
  }

  /** How much later in b than in a most short runs that occur just once in a are found. */
  private static int likeliestOffset(String a, String b) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i + SEED_LENGTH <= a.length(); i++) {
      places.merge(a.substring(i, i + SEED_LENGTH), i, (first, second) -> GAP);
    }
    Map<Integer, Integer> votes = new HashMap<>(Map.of(0, 1));
    for (int j = 0; j + SEED_LENGTH <= b.length(); j++) {
      int i = places.getOrDefault(b.substring(j, j + SEED_LENGTH), GAP);
      if (i != GAP) {
        votes.merge(j - i, 1, Integer::sum);
      }
    }
    return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
