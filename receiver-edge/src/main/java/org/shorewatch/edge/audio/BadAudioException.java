package org.shorewatch.edge.audio;

import java.io.IOException;

/** Audio that cannot be read further. The message gives the cause and follows the file's name. */
public final class BadAudioException extends IOException {
  private static final long serialVersionUID = 1;

  public BadAudioException(String cause) {
    super(cause);
  }
}
