package org.shorewatch.service.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/**
 * A column that an import understands. Headings match whatever their case, accents, spacing and
 * punctuation.
 *
 * @param headings the first is the name that messages use
 */
public record Column(List<String> headings, boolean required) {
  public static Column required(String... headings) {
    return new Column(List.of(headings), true);
  }

  public static Column optional(String... headings) {
    return new Column(List.of(headings), false);
  }

  public String name() {
    return headings.get(0);
  }

  /** Where the column is among the cells of a heading line, or -1; its earlier headings win. */
  int indexIn(List<String> cells) {
    List<String> keys = cells.stream().map(Column::key).toList();
    return headings.stream()
        .mapToInt(heading -> keys.indexOf(key(heading)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static String key(String heading) {
    return Normalizer.normalize(heading, Normalizer.Form.NFKD)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toLowerCase(Locale.ROOT);
  }
}
