package org.shorewatch.navtex.watch;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/**
 * A transmitter whose broadcasts are watched.
 *
 * @param letter B1
 * @param own a fault in its slots raises an alarm
 * @param slots when each ten-minute slot begins, as HH:MM in UTC
 * @param origin the traffic by which it is judged
 */
record Station(
    String key,
    String name,
    String letter,
    double frequencyKhz,
    boolean own,
    List<String> slots,
    Origin origin) {
  static final Duration SLOT = Duration.ofMinutes(10);

  private static final int SLOTS_A_DAY = 6;
  private static final int LONGEST_NAME = 80;
  private static final Pattern TIME =
      Pattern.compile("(?i)(\\d{1,2})[:.h]?(\\d\\d)(?::00)?(?:Z|UTC)?");

  /** Checks what an operator gave. With no slots, they follow from the letter. */
  static Station of(
      String name, String letter, double khz, boolean own, List<String> slots, Origin origin) {
    String title = name.strip();
    String b1 = letter.strip().toUpperCase(Locale.ROOT);
    if (title.isEmpty()
        || title.length() > LONGEST_NAME
        || title.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "A station's name is one line of 1 to " + LONGEST_NAME + " characters");
    }
    if (!b1.matches("[A-Z]")) {
      throw new IllegalArgumentException(
          "A station's letter is A to Z, but this is '" + letter + "'");
    }
    if (!(khz >= 1) || Frequency.ofKhz(khz).mode() != Mode.NAVTEX) {
      throw new IllegalArgumentException("NAVTEX is on 518, 490 or 4209.5 kHz, not on " + khz);
    }
    List<LocalTime> times =
        slots.isEmpty() ? slotsOf(b1.charAt(0)) : slots.stream().map(Station::time).toList();
    return new Station(
        ContentId.of(title.toLowerCase(Locale.ROOT), Frequency.ofKhz(khz).hz(), origin),
        title,
        b1,
        Frequency.ofKhz(khz).khz(),
        own,
        times.stream().distinct().sorted().map(LocalTime::toString).toList(),
        origin);
  }

  /** The beginnings of its slots from {@code from} to {@code to}, oldest first. */
  List<Instant> slotsBetween(Instant from, Instant to) {
    return LocalDate.ofInstant(from, ZoneOffset.UTC)
        .datesUntil(LocalDate.ofInstant(to, ZoneOffset.UTC).plusDays(1))
        .flatMap(
            day ->
                slots.stream()
                    .map(time -> day.atTime(LocalTime.parse(time)).toInstant(ZoneOffset.UTC)))
        .filter(start -> !start.isBefore(from) && !start.isAfter(to))
        .toList();
  }

  /** The letters A to X take ten minutes each in turn, every four hours from midnight. */
  private static List<LocalTime> slotsOf(char letter) {
    if (letter > 'X') {
      throw new IllegalArgumentException(
          "Letter " + letter + " has no slots of its own, so give them");
    }
    return IntStream.range(0, SLOTS_A_DAY)
        .mapToObj(turn -> LocalTime.of(4 * turn, 0).plus(SLOT.multipliedBy(letter - 'A')))
        .toList();
  }

  private static LocalTime time(String text) {
    Matcher time = TIME.matcher(String.valueOf(text).strip());
    if (!time.matches()
        || Integer.parseInt(time.group(1)) > 23
        || Integer.parseInt(time.group(2)) > 59) {
      throw new IllegalArgumentException(
          "A slot is a time in UTC such as 04:40, but this is '" + text + "'");
    }
    return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)));
  }
}
