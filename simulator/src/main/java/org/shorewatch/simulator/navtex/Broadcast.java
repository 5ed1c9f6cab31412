package org.shorewatch.simulator.navtex;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.simulator.scenario.Span;

/** One emission of a NAVTEX transmitter, sent once or in a slot that repeats. */
public record Broadcast(Span at, @Nullable Span every, List<Message> messages) {
  private static final double SLOT_SECONDS = 600;

  /** Twice what a slot holds, so that a drill can overrun one. */
  private static final int MOST_CHARACTERS = 8000;

  private static final int TEST_LINES = 4;
  private static final DateTimeFormatter GROUP =
      DateTimeFormatter.ofPattern("ddHHmm 'UTC' MMM yy", Locale.US).withZone(ZoneOffset.UTC);

  /**
   * One message of a broadcast.
   *
   * @param id B2B3B4
   * @param text the standard test signal if there is none
   */
  public record Message(String id, @Nullable String text) {
    public Message {
      if (id != null && !id.matches("[A-Z][0-9]{2}")) {
        throw new IllegalArgumentException("'id' is a subject and a serial number, such as A12");
      }
      // Refuses, while the file is being read, a character that cannot be sent.
      var unused = new Emission().text(dated(text, Instant.EPOCH));
    }
  }

  public Broadcast {
    if (every != null && (every.seconds() < SLOT_SECONDS || 86_400 % every.seconds() != 0)) {
      throw new IllegalArgumentException("'every' must be 10m or more, and divide a day");
    }
    if (messages != null
        && messages.stream()
                .filter(Objects::nonNull)
                .mapToInt(m -> dated(m.text(), Instant.EPOCH).length() + 60)
                .sum()
            > MOST_CHARACTERS) {
      throw new IllegalArgumentException("a broadcast lasts at most 20 minutes");
    }
  }

  /** When it is next sent; never, if it does not repeat. */
  double after(double seconds) {
    return every == null ? Double.POSITIVE_INFINITY : seconds + every.seconds();
  }

  /** Its messages are dated to their first sending, so that a repeat is the same message. */
  boolean[] bits(String letter, Instant start) {
    Emission emission = new Emission();
    Instant issued = start.plusSeconds((long) at.seconds());
    messages.forEach(
        message -> emission.message(letter + message.id(), dated(message.text(), issued)));
    return emission.bits();
  }

  private static String dated(@Nullable String text, Instant issued) {
    return text == null
        ? Emission.TEST_LINE.repeat(TEST_LINES)
        : text.replace("{now}", GROUP.format(issued))
            .replace("{tomorrow}", GROUP.format(issued.plus(Duration.ofDays(1))));
  }
}
