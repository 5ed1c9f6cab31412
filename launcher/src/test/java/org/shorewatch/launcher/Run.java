package org.shorewatch.launcher;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.JsonNode;

/** A {@code shorewatch} command, run in this JVM. */
public record Run(int status, String out, String err) {
  public static Run of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Shorewatch.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  public List<JsonNode> json() {
    return out.lines().map(Json.MAPPER::readTree).toList();
  }
}
