package org.shorewatch.simulator.scenario;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/** A length of time as a scenario writes it: {@code 90s}, {@code 5m} or {@code 1h30m}. */
public record Span(double seconds) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Span parse(String text) {
    try {
      String iso =
          text.strip().equals("0")
              ? "0S"
              : text.toUpperCase(Locale.ROOT).replace(" ", "").replace("MIN", "M");
      Duration duration = Duration.parse("PT" + iso);
      if (!duration.isNegative() && duration.toDays() <= 365) {
        return new Span(duration.toMillis() / 1000.0);
      }
    } catch (DateTimeParseException e) {
      throw unreadable(text);
    }
    throw unreadable(text);
  }

  private static IllegalArgumentException unreadable(String text) {
    return new IllegalArgumentException("write a time like 90s, 5m or 1h30m, not '" + text + "'");
  }
}
