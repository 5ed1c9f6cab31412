package org.shorewatch.protocol.identity;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A maritime mobile service identity: nine digits, leading zeros included. */
public record Mmsi(String digits) {
  private static final Pattern NINE_DIGITS = Pattern.compile("[0-9]{9}");

  public Mmsi {
    if (!NINE_DIGITS.matcher(digits).matches()) {
      throw new IllegalArgumentException("An MMSI has nine digits, but this is '" + digits + "'");
    }
  }

  public MmsiKind kind() {
    return MmsiKind.of(digits);
  }

  /** In English; null for a device, which has none, and for digits allotted to nobody. */
  public @Nullable String flagState() {
    String mid = kind().midOf(digits);
    return mid == null ? null : FlagStates.nameOf(mid);
  }

  @Override
  public String toString() {
    return digits;
  }
}
