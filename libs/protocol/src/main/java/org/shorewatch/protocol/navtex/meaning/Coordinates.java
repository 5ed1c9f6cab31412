package org.shorewatch.protocol.navtex.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorewatch.protocol.geo.Position;

/**
 * Finds positions, however a country writes them. Both halves must be written the same way, which
 * keeps the tail of a damaged latitude from passing as a whole one.
 */
final class Coordinates {
  /** A position and where it stands in the text. */
  record Found(Position position, int start, int end) {}

  private static final String DEGREE = "(?: ?(?:°|DEG(?:REES)?\\.?) ?-?)";
  private static final String MINUTE = "(?: ?(?:'|MIN(?:UTES)?\\.?))";
  private static final String SECOND = "(?: ?(?:\"|''|SEC\\.?))";
  private static final String DASH = "(?: ?[-:] ?|" + DEGREE + ")";
  private static final String FRACTION = "(?:[.,]\\d{1,9})";

  // Each way of writing an angle has three groups, for degrees, minutes and seconds. D stands for
  // the degrees, and W for the same with their leading zeros.
  private static final String MINUTES = "(\\d\\d(?:'?[.,]\\d{1,5})?)" + MINUTE + "?()";
  private static final String SECONDS = "(\\d\\d" + FRACTION + "?)" + SECOND + "?";
  private static final List<String> WITH_MINUTES =
      List.of(
          "(@D)" + DASH + "(\\d\\d)(?:[-: ]|" + MINUTE + "[ -]?)" + SECONDS,
          "(@D)" + DASH + MINUTES,
          "(@D)" + DASH + "(\\d\\d)(?:" + MINUTE + "|-(\\d\\d))?",
          "(@D) (\\d\\d)" + MINUTE + "? " + SECONDS,
          "(@D) " + MINUTES,
          "(@D)[.,](\\d\\d[.,]\\d{1,5})" + MINUTE + "?()",
          "(@W)(\\d\\d)" + SECONDS,
          "(@W)" + MINUTES);
  private static final List<String> DEGREES_ALONE =
      List.of("(@D" + FRACTION + ")" + DEGREE + "?()()", "(@D)(?:" + DEGREE + "|(?=[NSEW]))()()");

  private static final String BETWEEN = "[\\s,;/*.-]{0,6}?(?:AND )?(?:LON(?:G|GITUDE)?[.:]? ?)?";
  private static final String START = "(?<!\\d)(?<![\\d*][-:°])";

  private static final Pattern WINDS = Pattern.compile("\\d+-\\d\\d [NS]\\W+\\d\\d?-\\d\\d [EW]");

  private static final List<Style> STYLES = styles();

  /**
   * @param hemisphereFirst as in N 54-35.4 E 016-08.8
   * @param robust a lost character before it cannot have been a part of it
   */
  private record Style(Pattern pattern, boolean hemisphereFirst, boolean robust) {}

  private Coordinates() {}

  /** In order. The text must be as {@link Meaning} tidies it. */
  static List<Found> in(String text) {
    List<Found> candidates = new ArrayList<>();
    for (Style style : STYLES) {
      Matcher match = style.pattern().matcher(text);
      while (match.find()) {
        read(style, match, text).ifPresent(candidates::add);
      }
    }
    candidates.sort(Comparator.comparingInt(Found::start));
    List<Found> found = new ArrayList<>();
    for (Found candidate : candidates) {
      if (found.isEmpty() || candidate.start() >= found.get(found.size() - 1).end()) {
        found.add(candidate);
      }
    }
    return found;
  }

  private static List<Style> styles() {
    List<Style> styles = new ArrayList<>();
    for (String angle : WITH_MINUTES) {
      styles.add(hemisphereLast(angle, !angle.contains("|-(")));
      // Three digits of longitude tell this from winds, as in N 10-15 W 20-25.
      String longitude = angle.replace("@D", "(?:\\d{3}|\\d\\d?(?=°| ?DEG|[- ]\\d\\d[.,]\\d))");
      String pair =
          "(?<![A-Z\\d*])([NS]) ?" + latitude(angle) + BETWEEN + "([EW]) ?" + longitude(longitude);
      styles.add(new Style(Pattern.compile(pair + "(?![\\d*]|[-.,:°'][\\d*])"), true, true));
    }
    DEGREES_ALONE.forEach(angle -> styles.add(hemisphereLast("(?<![\\d*][.,])" + angle, false)));
    return styles;
  }

  private static Style hemisphereLast(String angle, boolean robust) {
    String pair =
        latitude(angle)
            + " ?(N(?:ORTH)?|S(?:OUTH)?)"
            + BETWEEN
            + longitude(angle)
            + " ?(E(?:AST)?|W(?:EST)?)(?![A-Z])";
    return new Style(Pattern.compile("(?=\\d)" + START + pair), false, robust);
  }

  private static String latitude(String angle) {
    return angle.replace("@D", "\\d{1,2}").replace("@W", "\\d{2}");
  }

  private static String longitude(String angle) {
    return angle.replace("@D", "\\d{1,3}").replace("@W", "\\d{3}");
  }

  private static Optional<Found> read(Style style, Matcher match, String text) {
    int latitude = style.hemisphereFirst() ? 2 : 1;
    int longitude = latitude + 4;
    int hemisphere = style.hemisphereFirst() ? -1 : 3;
    if (WINDS.matcher(match.group()).matches()
        || mayLackADigit(match, latitude, style.robust() ? 2 : Integer.MAX_VALUE, text)
        || mayLackADigit(match, longitude, style.robust() ? 3 : Integer.MAX_VALUE, text)) {
      return Optional.empty();
    }
    double north = angle(match, latitude, match.group(latitude + hemisphere));
    double east = angle(match, longitude, match.group(longitude + hemisphere));
    return Math.abs(north) <= 90 && Math.abs(east) <= 180
        ? Optional.of(new Found(new Position(north, east), match.start(), match.end()))
        : Optional.empty();
  }

  private static boolean mayLackADigit(Matcher match, int degrees, int fullWidth, String text) {
    return text.startsWith("*", match.start(degrees) - 1)
        && match.group(degrees).length() < fullWidth;
  }

  /** NaN when the minutes or seconds are 60 or more. */
  private static double angle(Matcher match, int degrees, String hemisphere) {
    double angle = 0;
    for (int part = 2; part >= 0; part--) {
      String digits = match.group(degrees + part);
      double value =
          digits == null || digits.isEmpty()
              ? 0
              : Double.parseDouble(digits.replace("'", "").replace(',', '.'));
      angle = part > 0 && value >= 60 ? Double.NaN : value + angle / 60;
    }
    return hemisphere.startsWith("S") || hemisphere.startsWith("W") ? -angle : angle;
  }
}
