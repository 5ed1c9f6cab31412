package org.shorewatch.procedure.register;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord.Detail;
import org.shorewatch.protocol.identity.Mmsi;
import org.shorewatch.protocol.text.TextDecoding;
import org.shorewatch.service.csv.Column;
import org.shorewatch.service.csv.Row;
import org.shorewatch.service.csv.Spreadsheet;

/** One reading of a register from CSV. */
final class RegisterFile {
  private static final Column MMSI = Column.required("MMSI", "MMSI number", "MMSI no", "MMSI nr");
  private static final Column NAME =
      Column.required(
          "Name", "Vessel name", "Ship name", "Station name", "Vessel", "Ship", "Station");
  private static final Column CALL_SIGN = Column.optional("Call sign", "Radio call sign", "IRCS");
  private static final Column PHONE =
      Column.optional("Phone", "Telephone", "Tel", "Phone number", "Telephone number");
  private static final Column EMAIL = Column.optional("E-mail", "E-mail address");
  private static final List<Column> COLUMNS = List.of(MMSI, NAME, CALL_SIGN, PHONE, EMAIL);
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_ROW = 10_000;
  private static final int MOST_NOTES = 50;

  private record Listed(long line, Station station) {}

  private final Register register;
  private final Map<Mmsi, Listed> listed = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Refuses the whole file if any row is bad. */
  RegisterFile(Register register, byte[] file, @Nullable Charset charset) {
    this.register = register;
    if (charset != null) {
      Spreadsheet.read(new String(file, charset), COLUMNS, this::read);
      return;
    }
    if (TextDecoding.detect(file).charset().name().equals("windows-1252")) {
      notes.add("The file was read as Windows-1252. If names look wrong, give its 'charset'.");
    }
    Spreadsheet.read(file, COLUMNS, this::read);
  }

  List<Station> stations() {
    return listed.values().stream().map(Listed::station).toList();
  }

  /** What was assumed, for the operator to check. */
  List<String> notes() {
    int more = notes.size() - MOST_NOTES;
    List<String> shown = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
    if (more > 0) {
      shown.add("And " + more + " more like these.");
    }
    return shown;
  }

  private Station read(Row row) {
    Mmsi mmsi = mmsi(row);
    String name = row.get(NAME).replaceAll("\\s+", " ");
    Station station =
        new Station(
            mmsi.digits(),
            mmsi.kind().text(),
            mmsi.flagState(),
            register,
            name,
            filled(row, CALL_SIGN),
            filled(row, PHONE),
            filled(row, EMAIL),
            row.others().entrySet().stream()
                .map(e -> new Detail(e.getKey(), e.getValue()))
                .toList());
    if (name.length() > LONGEST_NAME || station.toString().length() > LONGEST_ROW) {
      throw new IllegalArgumentException(
          "A name may have " + LONGEST_NAME + " characters, and a row " + LONGEST_ROW);
    }
    Listed earlier = listed.putIfAbsent(mmsi, new Listed(row.line(), station));
    if (earlier != null && !earlier.station().equals(station)) {
      throw new IllegalArgumentException(
          "MMSI " + mmsi + " is on line " + earlier.line() + " too, with other details");
    }
    return station;
  }

  private Mmsi mmsi(Row row) {
    String cell = row.get(MMSI);
    String digits = cell.replaceFirst("[.,]0{1,2}$", "");
    if (digits.matches("[0-9]{1,3}([ .,'’-][0-9]{3}){2}")) {
      digits = digits.replaceAll("[^0-9]", "");
    } else if (cell.matches("[1-9]([.,][0-9]{1,20})?[Ee]\\+?0?[6-8]")) {
      BigDecimal number = new BigDecimal(cell.replace(',', '.'));
      if (number.scale() < 0) {
        throw new IllegalArgumentException(
            "The spreadsheet has rounded the MMSI to " + cell + "; format that column as text");
      }
      digits = number.stripTrailingZeros().toPlainString();
    }
    digits = digits.replace(" ", "");
    if (digits.matches("[0-9]{9}")) {
      return new Mmsi(digits);
    }
    if (digits.matches("[0-9]{7,8}")) {
      Mmsi padded = new Mmsi("0".repeat(9 - digits.length()) + digits);
      if (Register.startsWithZero(padded.kind())) {
        notes.add(
            "Line %d: %s was read as %s (%s)."
                .formatted(row.line(), cell, padded, padded.kind().text()));
        return padded;
      }
    }
    throw new IllegalArgumentException(
        "An MMSI has nine digits, but this is '"
            + cell.substring(0, Math.min(30, cell.length()))
            + "'");
  }

  private static @Nullable String filled(Row row, Column column) {
    return row.get(column).isEmpty() ? null : row.get(column);
  }
}
