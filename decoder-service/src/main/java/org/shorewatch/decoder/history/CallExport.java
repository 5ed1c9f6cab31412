package org.shorewatch.decoder.history;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.geo.Position;

/** The file formats of an export: a head, calls with a separator between them, and a tail. */
enum CallExport {
  /** The byte-order mark makes spreadsheets read the degree signs as UTF-8. */
  CSV(
      "\uFEFFheardAt,id,status,origin,type,category,from,to,casualty,nature,position,lat,lon,frequencyKhz,sites,summary,symbols\r\n",
      "",
      "") {
    @Override
    String format(CallRecord call) {
      Position position = call.position();
      String sites =
          call.receptions().stream()
              .map(CallRecord.Reception::site)
              .distinct()
              .collect(Collectors.joining(" | "));
      return CSVFormat.RFC4180.format(
              call.heardAt(),
              text(call.id()),
              Json.name(call.status()),
              Json.name(call.origin()),
              text(call.type()),
              text(call.category()),
              text(call.fromText()),
              text(call.toText()),
              text(call.casualtyText()),
              text(call.nature()),
              text(call.positionText()),
              position == null ? "" : degrees(position.lat()),
              position == null ? "" : degrees(position.lon()),
              call.frequencyKhz(),
              text(sites),
              text(call.summary()),
              Symbols.fromList(call.symbols()))
          + "\r\n";
    }
  },

  JSONL("", "", "") {
    @Override
    String format(CallRecord call) {
      return Json.write(call) + "\n";
    }
  },

  /** A call without a position is a feature without a geometry, as RFC 7946 §3.2 allows. */
  GEOJSON("{\"type\":\"FeatureCollection\",\"features\":[\n", ",\n", "\n]}\n") {
    @Override
    String format(CallRecord call) {
      Position at = call.position();
      return Json.write(
          new Feature(
              "Feature",
              call.id(),
              at == null ? null : new Point("Point", List.of(at.lon(), at.lat())),
              call));
    }
  };

  record Point(String type, List<Double> coordinates) {}

  record Feature(String type, String id, @Nullable Point geometry, CallRecord properties) {}

  final String head;
  final String separator;
  final String tail;

  CallExport(String head, String separator, String tail) {
    this.head = head;
    this.separator = separator;
    this.tail = tail;
  }

  abstract String format(CallRecord call);

  /**
   * An apostrophe keeps a spreadsheet from running the text, also one that splits it at ; or tab.
   */
  private static String text(@Nullable String value) {
    return value == null ? "" : value.replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])", "$1'");
  }

  private static String degrees(double value) {
    return String.format(Locale.ROOT, "%.7f", value);
  }
}
