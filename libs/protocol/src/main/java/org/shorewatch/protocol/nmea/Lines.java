package org.shorewatch.protocol.nmea;

import java.util.function.Consumer;

/** Cuts characters into lines, in bounded memory even when no line ever ends. */
public final class Lines {
  /** Far beyond the 82 characters of a sentence, so that TAG blocks and time stamps fit too. */
  private static final int LONGEST = 2048;

  private final StringBuilder line = new StringBuilder();
  private final Consumer<String> out;

  public Lines(Consumer<String> out) {
    this.out = out;
  }

  public void accept(char c) {
    boolean lineEnd = c == '\r' || c == '\n';
    // Sentences whose line ends were lost are parted where the next begins.
    if (lineEnd || line.length() >= (c == '$' ? LONGEST / 2 : LONGEST)) {
      flush();
    }
    if (!lineEnd) {
      line.append(c);
    }
  }

  /** Gives out a line that has no end yet. */
  public void flush() {
    if (!line.isEmpty()) {
      String whole = line.toString();
      line.setLength(0);
      out.accept(whole);
    }
  }
}
