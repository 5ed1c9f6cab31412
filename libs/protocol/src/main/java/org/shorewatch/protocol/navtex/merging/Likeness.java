package org.shorewatch.protocol.navtex.merging;

import java.util.List;
import org.shorewatch.protocol.navtex.merging.Alignment.Step;
import org.shorewatch.protocol.navtex.reading.Copy;

/**
 * Decides whether two copies are one message. B1B2B3B4 cannot: it recurs between regions and over
 * time. Nor can a similar text, for warnings follow templates and differ mainly in their digits.
 * When in doubt they are two, since a duplicate is better than a message merged away.
 */
public final class Likeness {
  private static final double MOST_CONFLICTS_WITH_ID = 0.2;
  private static final double MOST_CONFLICTS_WITHOUT = 0.08;
  private static final int FEWEST_AGREED_WITHOUT_ID = 30;

  /** Digits that two sites may misread, unmarked, in one broadcast. */
  private static final int MISREAD_DIGITS = 3;

  /** Characters are misread where others are lost, at about this rate. */
  private static final int LOSSES_PER_MISREAD_DIGIT = 4;

  private int agreed;
  private int conflicts;
  private int digitConflicts;
  private int lost;

  private Likeness(Copy a, Copy b) {
    List<Step> steps = Alignment.overlap(a.text(), b.text());
    for (Step step : steps) {
      compare(at(a, step.a()), at(b, step.b()));
    }
    int[] inA = steps.stream().mapToInt(Step::a).filter(i -> i != Alignment.GAP).toArray();
    int[] inB = steps.stream().mapToInt(Step::b).filter(i -> i != Alignment.GAP).toArray();
    if (inA.length == 0 || inB.length == 0) {
      conflicts += Math.min(readable(a.text()), readable(b.text()));
    } else {
      conflicts += overhang(a, inA, b) + overhang(b, inB, a);
    }
  }

  /**
   * Whether the copies differ by no more than their damage explains.
   *
   * @param oneBroadcast the two were heard at the same time on one frequency
   */
  public static boolean sameMessage(Copy a, Copy b, boolean oneBroadcast) {
    if (!headersAgree(a, b)) {
      return false;
    }
    Likeness likeness = new Likeness(a, b);
    int misread = likeness.lost / LOSSES_PER_MISREAD_DIGIT + (oneBroadcast ? MISREAD_DIGITS : 0);
    double conflictShare = likeness.conflicts / Math.max(1.0, likeness.agreed + likeness.conflicts);
    boolean bothNamed = a.id() != null && b.id() != null;
    // Every urgent message of a subject is numbered 00, so that id names none of them.
    boolean named = bothNamed && (oneBroadcast || !a.hasUrgentSerial());
    if (likeness.digitConflicts > misread) {
      return false;
    }
    if (named) {
      return conflictShare <= MOST_CONFLICTS_WITH_ID;
    }
    if (likeness.agreed < FEWEST_AGREED_WITHOUT_ID && !(bothNamed && a.text().equals(b.text()))) {
      return false;
    }
    return oneBroadcast
        ? conflictShare <= MOST_CONFLICTS_WITHOUT
        : likeness.conflicts <= likeness.lost / 2;
  }

  /** Whether the headers could be one, as far as they were received. */
  public static boolean headersAgree(Copy first, Copy second) {
    String a = first.header();
    String b = second.header();
    for (int i = 0; i < a.length(); i++) {
      if (a.charAt(i) != b.charAt(i) && a.charAt(i) != Copy.LOST && b.charAt(i) != Copy.LOST) {
        return false;
      }
    }
    return true;
  }

  private void compare(char a, char b) {
    if (a == Copy.LOST || b == Copy.LOST) {
      lost++;
    } else if (!Alignment.alike(a, b)) {
      conflicts++;
      digitConflicts += Character.isDigit(a) && Character.isDigit(b) ? 1 : 0;
    } else if (!Character.isWhitespace(a)) {
      agreed++;
    }
  }

  /** What {@code copy} has before the other's header or after its NNNN. */
  private static int overhang(Copy copy, int[] overlap, Copy other) {
    boolean headed = !other.header().equals(Copy.NO_HEADER);
    return (headed ? readable(copy.text().substring(0, overlap[0])) : 0)
        + (other.complete() ? readable(copy.text().substring(overlap[overlap.length - 1] + 1)) : 0);
  }

  private static int readable(String text) {
    return (int) text.chars().filter(c -> c != Copy.LOST && !Character.isWhitespace(c)).count();
  }

  /** A gap reads as a space, so that another receiver's line breaks are no conflict. */
  private static char at(Copy copy, int index) {
    return index == Alignment.GAP ? ' ' : copy.text().charAt(index);
  }
}
