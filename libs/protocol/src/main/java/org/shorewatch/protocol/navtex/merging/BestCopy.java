package org.shorewatch.protocol.navtex.merging;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shorewatch.protocol.navtex.merging.Alignment.Step;
import org.shorewatch.protocol.navtex.reading.Copy;

/** Merges the copies of one message, character by character. */
public final class BestCopy {
  /** More copies than this add time but no characters. */
  public static final int MOST_COPIES = 9;

  /** A character is trusted less for each loss within this many places, a fade's length. */
  private static final int NEIGHBOURHOOD = 8;

  /** A loss, and what F, G and H print as in a receiver that is stuck in the figures case. */
  private static final String DAMAGE = "*!&#";

  private BestCopy() {}

  /** The copies must be of one message, as {@link Likeness} judges it; there must be one. */
  public static Copy of(List<Copy> copies) {
    List<Copy> best =
        copies.stream()
            .sorted(Comparator.comparingInt(copy -> -copy.readableCharacters()))
            .limit(MOST_COPIES)
            .toList();
    List<Column> columns = new ArrayList<>();
    for (Copy copy : best) {
      columns = add(columns, copy.text());
    }
    String text = columns.stream().map(Column::reading).collect(joining());
    boolean tooLong = text.length() > Copy.LONGEST_TEXT;
    return new Copy(
        header(copies),
        tooLong ? text.substring(0, Copy.LONGEST_TEXT) : text,
        !tooLong && best.stream().anyMatch(Copy::complete),
        tooLong || best.stream().anyMatch(Copy::cut));
  }

  private static String header(List<Copy> copies) {
    StringBuilder header = new StringBuilder();
    for (int i = 0; i < Copy.NO_HEADER.length(); i++) {
      Column column = new Column();
      for (Copy copy : copies) {
        column.vote(copy.header().charAt(i), 1);
      }
      header.append(column.reading());
    }
    return header.toString();
  }

  private static List<Column> add(List<Column> columns, String text) {
    String leaders = columns.stream().map(c -> String.valueOf(c.leader())).collect(joining());
    List<Step> steps = Alignment.overlap(leaders, text);
    if (steps.isEmpty() && !columns.isEmpty()) {
      return columns;
    }
    List<Column> merged = new ArrayList<>();
    int nextColumn = 0;
    int nextCharacter = 0;
    for (Step step : steps) {
      while (nextColumn < step.a()) {
        merged.add(columns.get(nextColumn++));
      }
      while (nextCharacter < step.b()) {
        merged.add(voted(new Column(), text, nextCharacter++));
      }
      Column column =
          step.a() == Alignment.GAP
              ? Column.missingBeside(columns.get(Math.min(nextColumn, columns.size() - 1)))
              : columns.get(nextColumn++);
      if (step.b() == Alignment.GAP) {
        column.voteAbsent(trust(text, nextCharacter));
      } else {
        voted(column, text, nextCharacter++);
      }
      merged.add(column);
    }
    merged.addAll(columns.subList(nextColumn, columns.size()));
    while (nextCharacter < text.length()) {
      merged.add(voted(new Column(), text, nextCharacter++));
    }
    return merged;
  }

  private static Column voted(Column column, String text, int index) {
    column.vote(text.charAt(index), trust(text, index));
    return column;
  }

  private static double trust(String text, int index) {
    String around =
        text.substring(
            Math.max(0, index - NEIGHBOURHOOD), Math.min(text.length(), index + NEIGHBOURHOOD + 1));
    return 1.0 / (1 + around.chars().filter(c -> DAMAGE.indexOf(c) >= 0).count());
  }
}
