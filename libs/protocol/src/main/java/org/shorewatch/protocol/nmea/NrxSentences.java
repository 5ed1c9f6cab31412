package org.shorewatch.protocol.nmea;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.shorewatch.protocol.radio.Frequency;

/** Writes a NAVTEX message as NRX sentences in the IEC layout. */
public final class NrxSentences {
  /** In the order of their index, from 1. */
  static final List<Frequency> FREQUENCIES =
      List.of(Frequency.ofKhz(490), Frequency.ofKhz(518), Frequency.ofKhz(4209.5));

  private static final int HEADER_FIELDS = 9;
  private static final int MOST_SENTENCES = 999;
  private static final String RESERVED = "$*,!\\^~";
  private static final DateTimeFormatter RECEIVED =
      DateTimeFormatter.ofPattern("HHmmss,dd,MM,uuuu", Locale.ROOT).withZone(ZoneOffset.UTC);

  private NrxSentences() {}

  /**
   * The sentences without their CR LF. Text beyond 999 sentences, about 50,000 characters, is left
   * off.
   *
   * @param id B1B2B3B4, or empty when it was missed
   * @param text with {@code *} for each lost character
   * @param sequence tells this message from its neighbours; taken modulo 100
   */
  public static List<String> write(
      String id, Frequency frequency, Instant receivedAt, String text, int sequence) {
    String body = text.replaceAll("\r?\n", "\r\n");
    List<String> header = new ArrayList<>();
    header.add(id.matches("[A-Z]{2}[0-9]{2}") ? id : "");
    header.add(Integer.toString(FREQUENCIES.indexOf(frequency) + 1));
    header.addAll(List.of(RECEIVED.format(receivedAt).split(",", -1)));
    header.add(Integer.toString(body.length()));
    header.add(Long.toString(body.chars().filter(c -> c == '*').count()));
    header.add("A");
    List<String> blank = Collections.nCopies(HEADER_FIELDS, "");

    List<String> parts = split(body, room(header), room(blank));
    int count = Math.min(parts.size(), MOST_SENTENCES);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lines.add(line(count, i + 1, sequence, i == 0 ? header : blank, parts.get(i)));
    }
    return lines;
  }

  private static List<String> split(String text, int firstRoom, int room) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      String escaped = escape(text.charAt(i));
      if (part.length() + escaped.length() > (parts.isEmpty() ? firstRoom : room)) {
        parts.add(part.toString());
        part.setLength(0);
      }
      part.append(escaped);
    }
    parts.add(part.toString());
    return parts;
  }

  private static String escape(char c) {
    return c >= ' ' && c <= '~' && RESERVED.indexOf(c) < 0
        ? String.valueOf(c)
        : String.format("^%02X", (int) (c > 0xff ? '*' : c));
  }

  private static int room(List<String> header) {
    return Sentence.LONGEST - "\r\n".length() - line(1, 1, 0, header, "").length();
  }

  private static String line(int count, int index, int sequence, List<String> header, String text) {
    List<String> fields = new ArrayList<>();
    fields.add(String.format(Locale.ROOT, "%03d", count));
    fields.add(String.format(Locale.ROOT, "%03d", index));
    fields.add(String.format(Locale.ROOT, "%02d", Math.floorMod(sequence, 100)));
    fields.addAll(header);
    fields.add(text);
    return new Sentence("CR", "NRX", fields, true).toString();
  }
}
