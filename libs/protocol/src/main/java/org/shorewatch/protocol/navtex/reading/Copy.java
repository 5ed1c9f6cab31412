package org.shorewatch.protocol.navtex.reading;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a message.
 *
 * @param header B1B2B3B4 with {@code *} for what was lost; all four when the header was missed
 * @param text between the header line and NNNN, with LF between lines
 * @param complete NNNN was received
 * @param cut the text reached {@link #LONGEST_TEXT}; what followed is a copy without a header
 */
public record Copy(String header, String text, boolean complete, boolean cut) {
  public static final char LOST = '*';
  public static final String NO_HEADER = "****";

  /** In characters: more than two whole ten-minute slots. */
  public static final int LONGEST_TEXT = 10_000;

  private static final Pattern HEADER = Pattern.compile("[A-Z*]{2}[0-9*]{2}");

  public Copy {
    if (!HEADER.matcher(header).matches() || text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "A copy has a header such as JA12 or J*1* and at most " + LONGEST_TEXT + " characters");
    }
  }

  /** B1B2B3B4, or null unless all four were received. */
  public @Nullable String id() {
    return header.indexOf(LOST) < 0 ? header : null;
  }

  /** B1, or {@link #LOST}. */
  public char station() {
    return header.charAt(0);
  }

  /** B2, or {@link #LOST}. */
  public char subject() {
    return header.charAt(1);
  }

  /** Serial 00 marks a message too urgent to be suppressed (IEC 61097-6 §4.2.4). */
  public boolean hasUrgentSerial() {
    return header.endsWith("00");
  }

  /** The share of the text that is lost, from 0 to 1. */
  public double errorRate() {
    return text.isEmpty() ? 0 : (double) (text.length() - readableCharacters()) / text.length();
  }

  public int readableCharacters() {
    return (int) text.chars().filter(c -> c != LOST).count();
  }
}
