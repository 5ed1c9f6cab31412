package org.shorewatch.protocol.navtex.meaning;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The date-time groups of a message, such as 282359 UTC APR, most of which leave out the year. */
final class Dates {
  static final String MONTH = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC";

  private static final List<String> MONTHS = List.of(MONTH.split("\\|", -1));
  private static final String MONTH_AND_YEAR =
      "\\s?(?<month>" + MONTH + ")[A-Z]{0,6}(?: (?:20)?(?<year>\\d\\d)(?![\\d*]|[-:.,]\\d))?";
  private static final String DAY = "(?<![\\d*-])(?<day>\\d\\d) ?";
  private static final String TIME = "(?<time>\\d{4})\\s?(?:UTC|Z|GMT)?";

  private static final Pattern ISSUED = Pattern.compile(DAY + TIME + MONTH_AND_YEAR);
  private static final Pattern SELF_CANCEL =
      Pattern.compile(
          "CANCEL\\s+(?:THIS\\s(?:MSG|MESSAGE|(?:NAV[A-Z.]{0,9}\\s)?WARN(?:ING)?)[.,:]?\\s+)?(?:ON\\s|AT\\s)?"
              + DAY
              + "(?:"
              + TIME
              + ")?"
              + MONTH_AND_YEAR);

  /** The issue time stands in the heading; a later group is the time of something else. */
  private static final int HEADING_LENGTH = 110;

  private static final Pattern NOT_HEADING =
      Pattern.compile("(?:CANCEL|FROM|UNTIL|THRU|TO)\\b[^\\n]*$");
  private static final Duration CLOCK_SLACK = Duration.ofDays(1);

  private Dates() {}

  /** With no year of its own or of the warning's number, the latest that is not in the future. */
  static Optional<Instant> issued(String text, @Nullable Integer numberYear, Instant heardAt) {
    Matcher group = ISSUED.matcher(text);
    if (!group.find()
        || group.start() > HEADING_LENGTH
        || NOT_HEADING.matcher(text.substring(0, group.start())).find()) {
      return Optional.empty();
    }
    int now = yearOf(heardAt);
    IntStream years = IntStream.of(numberYear == null ? now + 1 : numberYear, now, now - 1);
    return readings(group, years).filter(at -> at.isBefore(heardAt.plus(CLOCK_SLACK))).findFirst();
  }

  /** With no year, the first such time from {@code earliest} on. A bare date means its end. */
  static Optional<Instant> selfCancelling(String text, Instant earliest) {
    Matcher group = SELF_CANCEL.matcher(text);
    if (!group.find()) {
      return Optional.empty();
    }
    return readings(group, IntStream.rangeClosed(yearOf(earliest), yearOf(earliest) + 1))
        .filter(at -> group.group("year") != null || !at.isBefore(earliest.minus(CLOCK_SLACK)))
        .findFirst();
  }

  private static Stream<Instant> readings(Matcher group, IntStream likelyYears) {
    String year = group.group("year");
    return (year == null ? likelyYears : IntStream.of(2000 + Integer.parseInt(year)))
        .mapToObj(candidate -> reading(group, candidate))
        .flatMap(Optional::stream);
  }

  private static Optional<Instant> reading(Matcher group, int year) {
    int time = group.group("time") == null ? 2400 : Integer.parseInt(group.group("time"));
    int month = MONTHS.indexOf(group.group("month")) + 1;
    int day = Integer.parseInt(group.group("day"));
    try {
      LocalDateTime at =
          time == 2400
              ? LocalDateTime.of(year, month, day, 0, 0).plusDays(1)
              : LocalDateTime.of(year, month, day, time / 100, time % 100);
      return Optional.of(at.toInstant(ZoneOffset.UTC));
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  private static int yearOf(Instant instant) {
    return instant.atOffset(ZoneOffset.UTC).getYear();
  }
}
