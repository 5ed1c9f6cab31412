package org.shorewatch.edge.audio;

import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The layout of uncompressed, interleaved samples. */
public record PcmFormat(Encoding encoding, ByteOrder order, int channels, int rateHz) {
  private static final Pattern NAME =
      Pattern.compile("(c?)(u8|s8|s16|s24|s32|f32|f64)(?:_?(le|be))?");

  /**
   * A format by the name that radio programs use: {@code s16le}, {@code f32} and so on. A leading
   * {@code c}, as in {@code cu8}, means I and Q and so overrides {@code channels}.
   */
  public static PcmFormat named(String name, int channels, int rateHz) {
    Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' is no sample format; use u8, s8, s16le, s16be, s24le, s32le or f32le for audio, and cu8, cs8, cs16 or cf32 for IQ");
    }
    return new PcmFormat(
        Encoding.valueOf(parts.group(2).toUpperCase(Locale.ROOT)),
        "be".equals(parts.group(3)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        parts.group(1).isEmpty() ? channels : 2,
        rateHz);
  }

  public static boolean isIq(String name) {
    return name.toLowerCase(Locale.ROOT).startsWith("c");
  }

  public int frameBytes() {
    return encoding.bytes() * channels;
  }
}
