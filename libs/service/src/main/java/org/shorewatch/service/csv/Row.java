package org.shorewatch.service.csv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One row of a spreadsheet, with its cells trimmed. */
public final class Row {
  private final Heading heading;
  private final List<String> cells;
  private final long line;

  Row(Heading heading, List<String> cells, long line) {
    this.heading = heading;
    this.cells = cells;
    this.line = line;
  }

  /** The line of the file on which it starts, from 1. */
  public long line() {
    return line;
  }

  /** Empty when the cell is empty or the column is absent; never empty for a required column. */
  public String get(Column column) {
    return cell(heading.indexes().getOrDefault(column, -1));
  }

  /** The filled cells of the columns that were not asked for, by heading, in the file's order. */
  public Map<String, String> others() {
    Map<String, String> others = new LinkedHashMap<>();
    for (int i = 0; i < heading.cells().size(); i++) {
      String name = heading.cells().get(i);
      if (!heading.indexes().containsValue(i) && !name.isEmpty() && !cell(i).isEmpty()) {
        others.merge(name, cell(i), (first, second) -> first + ", " + second);
      }
    }
    return others;
  }

  /** Throws {@link IllegalArgumentException} if the row does not fit under its heading. */
  void check() {
    if (cells.stream().skip(heading.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
      throw new IllegalArgumentException(
          "It has more cells than the heading; put quotes round a value that holds the separator");
    }
    for (Column column : heading.indexes().keySet()) {
      if (column.required() && get(column).isEmpty()) {
        throw new IllegalArgumentException("'" + column.name() + "' is empty");
      }
    }
  }

  private String cell(int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }
}
