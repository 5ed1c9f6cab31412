package org.shorewatch.service.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The line that names the columns. It also settles the separator: the right one is that which
 * reveals the most known headings.
 *
 * @param end the offset in the text just after the line
 */
record Heading(
    CSVFormat format, List<String> cells, Map<Column, Integer> indexes, int line, int end) {
  private static final int MOST_TITLE_LINES = 50;
  private static final int LONGEST_LINE = 10_000;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n?|\n|\\z)");

  /** Zero-width marks and control characters other than line breaks and tabs. */
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F\\p{Cntrl}&&[^\\n\\r\\t]]");

  /** The two ways in which a spreadsheet is told to keep a value as text. */
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'([0-9+=@-].*)");

  static Optional<Heading> find(String text, List<Column> columns) {
    Matcher lines = LINE.matcher(text);
    for (int line = 1; line <= MOST_TITLE_LINES && lines.find(); line++) {
      int number = line;
      Optional<Heading> best =
          Stream.of(',', ';', '\t', '|')
              .flatMap(separator -> read(lines.group(1), separator, columns, number, lines.end()))
              .max(Comparator.comparingInt(heading -> heading.indexes.size()));
      if (best.isPresent()) {
        return best;
      }
    }
    return Optional.empty();
  }

  static List<String> cellsOf(CSVRecord record) {
    return record.stream().map(Heading::tidy).toList();
  }

  private static Stream<Heading> read(
      String text, char separator, List<Column> columns, int line, int end) {
    if (text.isBlank() || text.length() > LONGEST_LINE) {
      return Stream.empty();
    }
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(false)
            .get();
    List<String> cells;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      cells = parser.stream().findFirst().map(Heading::cellsOf).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return Stream.empty(); // A title with a stray quote.
    }
    Map<Column, Integer> indexes = new LinkedHashMap<>();
    for (Column column : columns) {
      int index = column.indexIn(cells);
      if (index >= 0) {
        indexes.put(column, index);
      } else if (column.required()) {
        return Stream.empty();
      }
    }
    return Stream.of(new Heading(format, cells, indexes, line, end));
  }

  private static String tidy(String cell) {
    String plain =
        INVISIBLE
            .matcher(cell)
            .replaceAll("")
            .replace('\u00A0', ' ')
            .replace('\u202F', ' ')
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .strip();
    Matcher kept = KEPT_AS_TEXT.matcher(plain);
    return kept.matches() ? kept.replaceFirst("$1$2") : plain;
  }
}
