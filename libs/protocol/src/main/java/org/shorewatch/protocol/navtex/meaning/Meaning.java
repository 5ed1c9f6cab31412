package org.shorewatch.protocol.navtex.meaning;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.navtex.reading.Copy;

/**
 * What can be read with certainty from a message's text.
 *
 * @param expiresAt when the message cancels itself
 * @param cancelledIds the B1B2B3B4 of messages that it cancels by that name
 */
public record Meaning(
    @Nullable Instant issuedAt,
    @Nullable Instant expiresAt,
    @Nullable WarningNumber number,
    List<WarningNumber> cancelledNumbers,
    List<String> cancelledIds,
    List<Shape> shapes) {

  /** How long before it was heard a message with no issue time may have expired. */
  private static final Duration STALEST = Duration.ofDays(90);

  /** A copy that breaks off may do so in the middle of a number, or of an area's corners. */
  public static Meaning of(Copy copy, Instant heardAt) {
    return of(copy.complete() ? copy.text() : copy.text() + "***", heardAt);
  }

  /** The time of hearing supplies the years that the text leaves out. */
  public static Meaning of(String text, Instant heardAt) {
    String tidy = tidy(text);
    Citations citations = new Citations(tidy);
    WarningNumber number = citations.own;
    Instant issuedAt =
        Dates.issued(tidy, number == null ? null : number.year(), heardAt).orElse(null);
    Instant expiresAt =
        Dates.selfCancelling(tidy, issuedAt == null ? heardAt.minus(STALEST) : issuedAt)
            .orElse(citations.cancelsItself ? heardAt : null);
    return new Meaning(
        issuedAt,
        expiresAt,
        number,
        List.copyOf(citations.cancelledNumbers),
        List.copyOf(citations.cancelledIds),
        Shapes.in(tidy));
  }

  /** What it cancels, in words. */
  public List<String> cancels() {
    return Stream.concat(cancelledNumbers.stream().map(Object::toString), cancelledIds.stream())
        .toList();
  }

  /** Published warnings come with a word processor's punctuation and spacing. */
  private static String tidy(String text) {
    return text.toUpperCase(Locale.ROOT)
        .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
        .replaceAll("[\\u2018\\u2019\\u2032\\u00B4`]", "'")
        .replaceAll("[\\u201C\\u201D\\u2033]", "\"")
        .replaceAll("[\\u00BA\\u02DA]", "°")
        .replaceAll("\\h+", " ")
        .replaceAll(" ?\\R\\s*", "\n");
  }
}
