package org.shorewatch.protocol.nmea;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** The DSC symbols that shape a sentence, and how sentences spell symbols. */
final class Codes {
  static final int AREA = 102;
  static final int DISTRESS = 112;
  static final int ALL_SHIPS = 116;
  static final int INDIVIDUAL = 120;
  static final int ACKNOWLEDGEMENT = 110;
  static final int RELAY = 112;
  static final int POSITION = 121;
  static final int POSITION_FOLLOWS = 55;
  static final int NO_INFORMATION = 126;
  static final int REPLY_WANTED = 117;
  static final int REPLY = 122;
  static final int END = 127;

  /** Symbols in an identity, an area or a position. */
  static final int WIDE = 5;

  private Codes() {}

  /** A command symbol from its last two digits; some radios give all three. */
  static int command(String field) {
    if (!field.matches("1?[0-9]{2}|[0-9]")) {
      return Symbols.UNKNOWN;
    }
    int symbol = 100 + Integer.parseInt(field) % 100;
    return symbol <= END ? symbol : Symbols.UNKNOWN;
  }

  /** Digit pairs. A field of another length has lost its alignment, so none of it is trusted. */
  static int[] pairs(String field, int count) {
    return IntStream.range(0, count)
        .map(
            i ->
                field.length() == 2 * count
                    ? pair(field.substring(2 * i, 2 * i + 2))
                    : Symbols.UNKNOWN)
        .toArray();
  }

  static int[] repeat(int symbol, int count) {
    return IntStream.range(0, count).map(i -> symbol).toArray();
  }

  /** The last two digits of a command symbol; empty for any other. */
  static String commandField(int symbol) {
    return symbol < 100 ? "" : twoDigits(symbol - 100);
  }

  /** Empty unless every symbol is a known pair of digits. */
  static String digitsField(int[] symbols) {
    return IntStream.of(symbols).allMatch(symbol -> symbol >= 0 && symbol < 100)
        ? IntStream.of(symbols).mapToObj(Codes::twoDigits).collect(Collectors.joining())
        : "";
  }

  private static int pair(String digits) {
    return digits.matches("[0-9]{2}") ? Integer.parseInt(digits) : Symbols.UNKNOWN;
  }

  private static String twoDigits(int value) {
    return String.format(Locale.ROOT, "%02d", value);
  }
}
