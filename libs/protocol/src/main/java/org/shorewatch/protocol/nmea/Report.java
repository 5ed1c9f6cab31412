package org.shorewatch.protocol.nmea;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;

/** Something that a radio decoded for itself. */
public sealed interface Report {
  /** When its first sentence arrived. */
  Instant at();

  /** Null unless the radio said where it was listening. */
  @Nullable Frequency frequency();

  /**
   * A DSC call. When an expansion follows, the call is reported again with it and the same time.
   *
   * @param symbols format specifier (once) to end of sequence (once); unknown where not reported
   * @param intact false when the checksum is wrong or missing, or a field is unreadable
   */
  record Call(
      Instant at, @Nullable Frequency frequency, Symbols symbols, Symbols expansion, boolean intact)
      implements Report {}

  /**
   * A NAVTEX message.
   *
   * @param id B1B2B3B4, or null when it was lost
   * @param text with {@code *} for a lost character or sentence
   * @param complete false when a sentence was missing or failed its checksum
   */
  record Text(
      Instant at, @Nullable Frequency frequency, @Nullable String id, String text, boolean complete)
      implements Report {}
}
