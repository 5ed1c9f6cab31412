package org.shorewatch.protocol.navtex.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the messages in printed text, whether it came off the air or from a log. */
final class Messages {
  /** Marks the end of an emission, which ends any message. */
  static final char BREAK = '\f';

  private static final String ID = "[A-Z]{2}[0-9]{2}(?![A-Z0-9])";

  private static final Pattern MARK =
      Pattern.compile(
          "(?<start>(?:ZC){2,8}(?:[ \\t*]{0,8}(?<id>"
              + ID
              + ")|[ \\t]{0,8}(?<rest>\\S{0,6}))"
              // A damaged ZCZC counts only when a clean id follows it.
              + "|(?<![A-Z])(?=\\*{0,2}[ZC]\\*{0,2}[ZC])[ZC*]{3,4}[ *](?<lateId>"
              + ID
              + "))"
              + "|(?<end>N{4,8}(?![A-Z])|(?<![^\\r\\n])(?:\\*NNN|N\\*NN|NN\\*N|NNN\\*)(?!\\S))"
              + "|(?<![^\\r\\n])NNN(?= {0,8}(?:[\\r\\n\\f]|$))"
              // Twenty seconds of nothing readable: the signal has gone.
              + "|\\f|\\*{140}",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern LINE_ENDING = Pattern.compile("\\r*+\\n\\r*+|\\r++");

  /** Text with no mark and fewer different letters is line noise, or a receiver's time stamp. */
  private static final int FEWEST_LETTERS = 7;

  /**
   * A message and where it lies in the text.
   *
   * @param resume where the search for the next message begins
   * @param open it runs to the end of the text, so more of it may follow
   */
  record Found(Copy copy, int start, int end, int resume, boolean open) {}

  private final String printed;
  private final List<Found> found = new ArrayList<>();
  private String header = Copy.NO_HEADER;
  private int start;
  private int textStart;

  private Messages(String printed) {
    this.printed = printed;
  }

  static List<Found> in(String printed) {
    Messages messages = new Messages(printed);
    Matcher mark = MARK.matcher(printed);
    while (mark.find()) {
      boolean starts = mark.group("start") != null;
      messages.close(mark.start(), starts ? mark.start() : mark.end(), mark.group("end") != null);
      if (starts) {
        messages.header = header(mark);
        messages.textStart = mark.end();
      }
    }
    messages.cutUpTo(printed.length());
    messages.add(printed.length(), printed.length(), false, false, true);
    return messages.found;
  }

  private static String header(Matcher mark) {
    for (String group : List.of("id", "lateId", "rest")) {
      String read = mark.group(group);
      if (read != null && read.length() >= Copy.NO_HEADER.length()) {
        return mask(read.toUpperCase(Locale.ROOT));
      }
    }
    return Copy.NO_HEADER;
  }

  /** Keeps the characters that fit their places. A lost shift leaves the serial misplaced. */
  private static String mask(String read) {
    String serial = read.length() == Copy.NO_HEADER.length() ? read.substring(2) : "**";
    return read.substring(0, 2).replaceAll("[^A-Z]", "*") + serial.replaceAll("[^0-9]", "*");
  }

  private void close(int textEnd, int end, boolean complete) {
    cutUpTo(textEnd);
    add(textEnd, end, complete, false, false);
  }

  private void cutUpTo(int textEnd) {
    while (textEnd - textStart > Copy.LONGEST_TEXT) {
      int cut = textStart + Copy.LONGEST_TEXT;
      add(cut, cut, false, true, false);
    }
  }

  private void add(int textEnd, int end, boolean complete, boolean cut, boolean open) {
    boolean headed = textStart > start;
    int from = textStart;
    int to = textEnd;
    // Where a message has no mark at its edge, losses there are only the noise around it.
    while (from < to && isPadding(printed.charAt(from), !headed)) {
      from++;
    }
    while (to > from && isPadding(printed.charAt(to - 1), !complete)) {
      to--;
    }
    String raw = printed.substring(from, to);
    String text =
        raw.contains("\n") ? LINE_ENDING.matcher(raw).replaceAll("\n") : raw.replace('\r', '\n');
    long letters = text.chars().filter(Character::isLetter).distinct().count();
    if (!header.equals(Copy.NO_HEADER) || letters >= (headed || complete ? 1 : FEWEST_LETTERS)) {
      found.add(
          new Found(
              new Copy(header, text, complete, cut),
              headed ? start : from,
              complete || cut ? end : Math.max(to, textStart),
              end,
              open));
    }
    header = Copy.NO_HEADER;
    start = end;
    textStart = end;
  }

  private static boolean isPadding(char c, boolean lossesToo) {
    return Character.isWhitespace(c) || (lossesToo && c == Copy.LOST);
  }
}
