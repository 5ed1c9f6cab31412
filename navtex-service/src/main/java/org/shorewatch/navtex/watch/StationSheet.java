package org.shorewatch.navtex.watch;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.csv.Column;
import org.shorewatch.service.csv.Row;
import org.shorewatch.service.csv.Spreadsheet;

/** A list of stations as a spreadsheet holds it. */
final class StationSheet {
  static final double INTERNATIONAL_KHZ = 518;

  private static final Column NAME = Column.required("name", "station", "station name");
  private static final Column LETTER = Column.required("letter", "B1", "id", "character");
  private static final Column FREQUENCY =
      Column.optional("frequency", "frequency kHz", "kHz", "freq");
  private static final Column OWN = Column.optional("own", "ours", "our own");
  private static final Column SLOTS =
      Column.optional("slots", "times", "slots UTC", "times UTC", "schedule");

  private StationSheet() {}

  static List<Station> read(byte[] file) {
    return Spreadsheet.read(
        file, List.of(NAME, LETTER, FREQUENCY, OWN, SLOTS), StationSheet::station);
  }

  private static Station station(Row row) {
    List<String> slots =
        Stream.of(row.get(SLOTS).split("[\\h\\v,;/|]+", -1))
            .filter(slot -> !slot.isEmpty() && !slot.equalsIgnoreCase("UTC"))
            .toList();
    return Station.of(
        row.get(NAME),
        row.get(LETTER),
        khz(row.get(FREQUENCY)),
        own(row.get(OWN)),
        slots,
        Origin.LIVE);
  }

  /** There are only three, so the digits tell which, however the number is punctuated. */
  private static double khz(String cell) {
    return switch (cell.replaceAll("(?i)[km]hz|e\\+?\\d+$|[\\h.,'’]", "")
        .replaceAll("^0+|0+$", "")) {
      case "518" -> INTERNATIONAL_KHZ;
      case "49" -> 490;
      case "42095" -> 4209.5;
      default -> {
        if (cell.isEmpty()) {
          yield INTERNATIONAL_KHZ;
        }
        throw new IllegalArgumentException(
            "NAVTEX is on 518, 490 or 4209.5 kHz, not on '" + cell + "'");
      }
    };
  }

  private static boolean own(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "1", "x", "own" -> true;
      case "no", "n", "false", "0", "-", "" -> false;
      default ->
          throw new IllegalArgumentException("'own' must be yes or no, but it is '" + cell + "'");
    };
  }
}
