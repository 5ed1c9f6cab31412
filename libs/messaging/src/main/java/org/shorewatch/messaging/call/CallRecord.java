package org.shorewatch.messaging.call;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;

/**
 * A DSC call as it is known so far. A higher {@code revision} of the same id replaces a lower one.
 *
 * @param type such as {@code distress-alert}
 * @param category {@code distress}, {@code urgency}, {@code safety}, {@code routine} and so on
 * @param from null unless every digit is known; {@code fromText} has {@code ?} for each unknown
 *     digit, and the other text fields likewise
 * @param fixTime when the position was taken, as HH:MM in UTC
 * @param symbols format specifier (once) to end of sequence (once); null where unknown
 * @param summary the call in one plain sentence
 * @param notes what is odd about a call that departs from the tables
 * @param recovery how the reading was reached
 * @param confidence the probability that the known symbols are right
 */
public record CallRecord(
    String id,
    int revision,
    Status status,
    String type,
    @Nullable String category,
    @Nullable String from,
    @Nullable String to,
    @Nullable String casualty,
    @Nullable Position position,
    @Nullable String fromText,
    @Nullable String toText,
    @Nullable String casualtyText,
    @Nullable String positionText,
    @Nullable String nature,
    @Nullable String fixTime,
    @Nullable Area area,
    String summary,
    List<Detail> details,
    List<String> notes,
    List<@Nullable Integer> symbols,
    List<@Nullable Integer> expansion,
    String recovery,
    double confidence,
    double frequencyKhz,
    Origin origin,
    Instant heardAt,
    Instant lastHeardAt,
    List<Reception> receptions) {

  /** {@code OK} only when a wrong reading is very unlikely. */
  public enum Status {
    OK,
    DAMAGED
  }

  /** The addressees of an area call. It crosses the antimeridian when east is less than west. */
  public record Area(double north, double west, double south, double east) {}

  /** One further field of the call, in plain words. */
  public record Detail(String label, String value) {}

  /**
   * One copy of the call.
   *
   * @param corrected indexes into {@code symbols} that this copy alone had wrong or unreadable
   */
  public record Reception(
      String id,
      String site,
      Instant heardAt,
      @Nullable Double snrDb,
      @Nullable Double frequencyErrorHz,
      List<Integer> corrected) {}
}
