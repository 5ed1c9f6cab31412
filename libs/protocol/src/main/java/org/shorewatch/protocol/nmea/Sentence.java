package org.shorewatch.protocol.nmea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One IEC 61162-1 sentence.
 *
 * @param type such as {@code DSC}
 * @param intact whether it had a checksum, and the right one
 */
public record Sentence(String talker, String type, List<String> fields, boolean intact) {
  /** With the {@code $} and the final CR LF. */
  static final int LONGEST = 82;

  /** Line noise may have taken the {@code $}, a letter of the address or the checksum. */
  private static final Pattern WIRE =
      Pattern.compile(
          "(?<address>(?<=\\$)[^,$*]{5}|[A-Z0-9]{2}[A-Z]{3}),(?<fields>[^$]*?)"
              + "(?:\\*(?<checksum>\\p{XDigit}{2})(?!\\p{Alnum})|(?=\\$)|\\z)");

  private static final Pattern TAG_BLOCK = Pattern.compile("\\\\[a-z]:[^\\\\$]*\\\\");

  static Sentence of(String talker, String type, String... fields) {
    return new Sentence(talker, type, List.of(fields), true);
  }

  /** Every sentence in a line, which may also hold TAG blocks, a logger's time stamp or noise. */
  public static List<Sentence> findAll(String line) {
    List<Sentence> sentences = new ArrayList<>();
    Matcher wire = WIRE.matcher(TAG_BLOCK.matcher(line).replaceAll(""));
    while (wire.find()) {
      String address = wire.group("address");
      String fields = wire.group("fields");
      sentences.add(
          new Sentence(
              address.substring(0, 2),
              address.substring(2).toUpperCase(Locale.ROOT),
              Arrays.asList(fields.split(",", -1)),
              checksum(address + "," + fields).equalsIgnoreCase(wire.group("checksum"))));
    }
    return sentences;
  }

  /** A field without surrounding spaces, counted from 1; empty when the sentence is shorter. */
  String field(int number) {
    return number <= fields.size() ? fields.get(number - 1).strip() : "";
  }

  /** A field as a number of up to nine digits, or -1. */
  int number(int number) {
    return field(number).matches("[0-9]{1,9}") ? Integer.parseInt(field(number)) : -1;
  }

  /** The sentence as it is sent, without the final CR LF. */
  @Override
  public String toString() {
    String body = talker + type + "," + String.join(",", fields);
    return "$" + body + "*" + checksum(body);
  }

  private static String checksum(String body) {
    return HexFormat.of()
        .withUpperCase()
        .toHexDigits((byte) body.chars().reduce(0, (a, b) -> a ^ b));
  }
}
