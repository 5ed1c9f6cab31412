package org.shorewatch.protocol.dsc.call;

import java.util.stream.IntStream;
import org.shorewatch.protocol.dsc.Symbols;

/** Decimal fields as text: two digits a symbol, with {@code ?} for each that is not known. */
final class Digits {
  private Digits() {}

  /** A command symbol where digits belong says nothing about them, so it reads as unknown. */
  static String of(Symbols symbols) {
    StringBuilder digits = new StringBuilder();
    for (int symbol : symbols.toArray()) {
      digits.append(isPair(symbol) ? padded(symbol, 2) : "??");
    }
    return digits.toString();
  }

  static Symbols symbols(String digits) {
    return Symbols.of(
        IntStream.range(0, digits.length() / 2)
            .mapToObj(i -> digits.substring(2 * i, 2 * i + 2))
            .mapToInt(pair -> known(pair) ? Integer.parseInt(pair) : Symbols.UNKNOWN)
            .toArray());
  }

  static boolean isPair(int symbol) {
    return symbol >= 0 && symbol <= 99;
  }

  static boolean known(String digits) {
    return digits.indexOf('?') < 0;
  }

  static int number(String digits, int from, int to) {
    return Integer.parseInt(digits, from, to, 10);
  }

  static String padded(long value, int width) {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** "0125" as "12.5". */
  static String tenths(String digits) {
    int last = digits.length() - 1;
    return trimmed(digits.substring(0, last)) + "." + digits.charAt(last);
  }

  static String trimmed(String digits) {
    return digits.replaceFirst("^0+(?=.)", "");
  }

  static void require(String digits, int length, String field) {
    if (digits.length() != length || !digits.chars().allMatch(c -> c == '?' || isDigit(c))) {
      throw new IllegalArgumentException(
          field + " has " + length + " digits, but this is '" + digits + "'");
    }
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }
}
