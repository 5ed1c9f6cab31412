package org.shorewatch.protocol.identity;

import java.util.regex.Pattern;

/** A maritime mobile service identity: nine digits, leading zeros included. */
public record Mmsi(String digits) {
  private static final Pattern NINE_DIGITS = Pattern.compile("[0-9]{9}");

  public Mmsi {
    if (!NINE_DIGITS.matcher(digits).matches()) {
      throw new IllegalArgumentException("An MMSI has nine digits, but this is '" + digits + "'");
    }
  }

  @Override
  public String toString() {
    return digits;
  }
}
