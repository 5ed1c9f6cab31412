package org.shorewatch.protocol.dsc.call;

import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.identity.Mmsi;

/**
 * A station as a call names it: the MMSI and a tenth digit that tells installations aboard one
 * vessel apart (M.1080), with {@code ?} for each digit that is not known.
 */
public record Identity(String digits) {
  public Identity {
    Digits.require(digits, 10, "An identity");
  }

  public static Identity of(Mmsi mmsi) {
    return new Identity(mmsi.digits() + "0");
  }

  public static Identity of(String mmsi) {
    return of(new Mmsi(mmsi));
  }

  /** Null unless all nine digits are known. */
  public @Nullable Mmsi mmsi() {
    return Digits.known(text()) ? new Mmsi(text()) : null;
  }

  public String text() {
    return digits.substring(0, 9);
  }

  public char tenthDigit() {
    return digits.charAt(9);
  }

  public boolean isKnown() {
    return Digits.known(digits);
  }
}
