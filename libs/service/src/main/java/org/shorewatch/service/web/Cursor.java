package org.shorewatch.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** A place in a list that runs newest first: {@code where (at, id) < (:at, :id)}. */
public record Cursor(Instant at, String id) {
  private static final Cursor START = new Cursor(Instant.parse("9999-12-31T00:00:00Z"), "");

  /** No text means the start of the list. */
  public static Cursor parse(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return START;
    }
    try {
      String[] parts = new String(Base64.getUrlDecoder().decode(text), UTF_8).split(" ", 2);
      if (parts.length == 2) {
        return new Cursor(Instant.parse(parts[0]), parts[1]);
      }
      throw malformed();
    } catch (IllegalArgumentException | DateTimeParseException e) {
      throw malformed();
    }
  }

  private static Refusal malformed() {
    return Refusal.badParameter("cursor", "must be the 'next' of an earlier page");
  }

  public String text() {
    return Base64.getUrlEncoder().withoutPadding().encodeToString((at + " " + id).getBytes(UTF_8));
  }
}
