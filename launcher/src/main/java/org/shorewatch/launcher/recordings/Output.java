package org.shorewatch.launcher.recordings;

import java.io.PrintWriter;
import java.util.Locale;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.node.ObjectNode;

/** Where {@code decode} prints: one JSON object a line, or text for people. */
record Output(PrintWriter out, boolean json) {
  /**
   * {@code fields} follow {@code file} and {@code time} in JSON; {@code text} follows them
   * otherwise.
   */
  void print(String file, double seconds, ObjectNode fields, String text) {
    if (json) {
      ObjectNode line =
          Json.MAPPER.createObjectNode().put("file", file).put("time", millis(seconds));
      out.println(Json.write(line.setAll(fields)));
    } else {
      // Text from the air must not steer the terminal.
      String safe = text.replaceAll("[\\p{Cc}&&[^\n]]", "");
      out.println(String.format(Locale.ROOT, "%s %.2f s  %s", file, millis(seconds), safe));
    }
    out.flush();
  }

  /** Seconds into a file; a call whose start was cut off begins at zero. */
  static double millis(double seconds) {
    return Math.round(Math.max(0, seconds) * 1000) / 1000.0;
  }
}
