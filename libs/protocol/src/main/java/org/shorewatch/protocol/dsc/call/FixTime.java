package org.shorewatch.protocol.dsc.call;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** When a position was taken, {@code HHMM} in UTC; 8888 says that the sender does not know. */
public record FixTime(String digits) {
  public static final FixTime NONE = new FixTime("8888");

  public FixTime {
    Digits.require(digits, 4, "A time");
  }

  public static FixTime of(LocalTime utc) {
    return new FixTime(Digits.padded(utc.getHour(), 2) + Digits.padded(utc.getMinute(), 2));
  }

  public boolean isNone() {
    return digits.matches("88(88|\\?\\?)|\\?\\?88");
  }

  public boolean isKnown() {
    return Digits.known(digits);
  }

  /** Null when there is none, a digit is unknown, or no clock shows it. */
  public @Nullable LocalTime time() {
    return digits.matches("([01][0-9]|2[0-3])[0-5][0-9]")
        ? LocalTime.of(Digits.number(digits, 0, 2), Digits.number(digits, 2, 4))
        : null;
  }

  /** HH:MM; null when there is none. */
  public @Nullable String text() {
    return isNone() ? null : digits.substring(0, 2) + ":" + digits.substring(2);
  }
}
