package org.shorewatch.service.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.shorewatch.protocol.text.TextDecoding;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;

/**
 * Reads CSV as spreadsheets save it: in any usual encoding, with commas, semicolons, tabs or bars,
 * under title lines, with empty rows and with the columns in any order.
 */
public final class Spreadsheet {
  private static final int MOST_ERRORS_LISTED = 200;

  // Together these bound the memory that a file can take, which the watch may share.
  private static final int MOST_ROWS = 200_000;
  private static final int MOST_FILLED_CELLS = 1_000_000;
  private static final int LONGEST_LINE = 100_000;

  /** One bad row, as the {@code errors} of a refusal list it. */
  public record BadRow(long line, String message) {}

  private Spreadsheet() {}

  /**
   * Gives every row or none. A reader rejects a row by throwing {@link IllegalArgumentException};
   * all such rows are then listed by line in one {@link Refusal}.
   */
  public static <T> List<T> read(byte[] file, List<Column> columns, Function<Row, T> reader) {
    if (!TextDecoding.isText(file)) {
      throw refusal("The file is not text. If it is a workbook, save it as CSV first.");
    }
    return read(TextDecoding.decode(file), columns, reader);
  }

  /** The same, for a file whose encoding the user has named. */
  public static <T> List<T> read(String file, List<Column> columns, Function<Row, T> reader) {
    if (file.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw refusal("A line has over 100,000 characters, so this is not a table of rows.");
    }
    String text = Normalizer.normalize(file, Normalizer.Form.NFC);
    Heading heading = Heading.find(text, columns).orElseThrow(() -> noHeading(text, columns));
    List<T> items = new ArrayList<>();
    List<BadRow> bad = new ArrayList<>();
    long line = heading.line() + 1L;
    long cellsRead = 0;
    try (CSVParser parser = CSVParser.parse(text.substring(heading.end()), heading.format())) {
      for (Iterator<CSVRecord> records = parser.iterator();
          bad.size() < MOST_ERRORS_LISTED && records.hasNext(); ) {
        List<String> cells = Heading.cellsOf(records.next());
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        cellsRead += filled;
        // Printed reports repeat the heading on each page.
        if (filled > 0 && !cells.equals(heading.cells())) {
          if (items.size() == MOST_ROWS || cellsRead > MOST_FILLED_CELLS) {
            throw refusal(
                "A file may have 200,000 rows and a million filled cells; import it in parts.");
          }
          try {
            Row row = new Row(heading, cells, line);
            row.check();
            items.add(reader.apply(row));
          } catch (IllegalArgumentException e) {
            bad.add(new BadRow(line, String.valueOf(e.getMessage())));
          }
        }
        line = heading.line() + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      bad.add(new BadRow(line, "A quotation mark opens a cell and is never closed"));
    }
    if (!bad.isEmpty()) {
      throw badRows(bad);
    }
    if (items.isEmpty()) {
      throw refusal("The file has a heading but no rows.");
    }
    return items;
  }

  private static Refusal noHeading(String text, List<Column> columns) {
    List<String> needed = columns.stream().filter(Column::required).map(Column::name).toList();
    return refusal(
        text.isBlank()
            ? "The file is empty."
            : "No line near the top has the headings '" + String.join("', '", needed) + "'.");
  }

  private static Refusal badRows(List<BadRow> bad) {
    String count =
        bad.size() == 1
            ? "1 row is"
            : (bad.size() == MOST_ERRORS_LISTED ? "at least " : "") + bad.size() + " rows are";
    return refusal(
            "Nothing was imported, because %s bad. Line %d: %s."
                .formatted(count, bad.get(0).line(), bad.get(0).message()))
        .with("errors", bad);
  }

  private static Refusal refusal(String detail) {
    return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, detail);
  }
}
