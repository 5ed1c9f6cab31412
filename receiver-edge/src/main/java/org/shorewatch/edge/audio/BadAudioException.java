package org.shorewatch.edge.audio;

import java.io.IOException;
import java.util.Locale;

/** Audio that cannot be read further. The message gives the cause and follows the file's name. */
public final class BadAudioException extends IOException {
  private static final long serialVersionUID = 1;

  public BadAudioException(String cause) {
    super(cause);
  }

  static BadAudioException cutShort(double heldSeconds, double announcedSeconds) {
    return new BadAudioException(
        String.format(
            Locale.ROOT,
            "cut short: it holds %.2f s of the %.2f s that its header announces",
            heldSeconds,
            announcedSeconds));
  }
}
