package org.shorewatch.protocol.navtex.rules;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.navtex.reading.Copy;

/**
 * What IEC 61097-6 makes of one broadcast of a message.
 *
 * @param storedAt when the message's identity was stored as well received, if it now is
 */
public record Ruling(Presentation presentation, @Nullable Instant storedAt) {
  /** §3.2.5 allows 60 to 72 hours. */
  public static final Duration STORAGE_TIME = Duration.ofHours(66);

  /** §3.2.6. */
  public static final double SATISFACTORY_ERROR_RATE = 0.04;

  private static final double WORST_ERROR_RATE = 0.33;
  private static final int CHARACTERS_IN_FIVE_SECONDS = 36;

  /**
   * Applies the rules to a copy.
   *
   * @param storedAt from the last ruling on this message, if any
   */
  public static Ruling on(Copy copy, Filter filter, @Nullable Instant storedAt, Instant heardAt) {
    Instant stored =
        storedAt != null && heardAt.isBefore(storedAt.plus(STORAGE_TIME)) ? storedAt : null;
    Presentation presentation = presentation(copy, filter, stored != null);
    boolean satisfactory = copy.complete() && copy.errorRate() < SATISFACTORY_ERROR_RATE;
    boolean stores = presentation == Presentation.SHOWN && satisfactory;
    return new Ruling(presentation, stores ? heardAt : stored);
  }

  private static Presentation presentation(Copy copy, Filter filter, boolean stored) {
    if (copy.id() == null) {
      return Presentation.NO_HEADER; // §4.2.2
    }
    if (copy.hasUrgentSerial()) {
      return Presentation.SHOWN; // §4.2.4
    }
    // Search and rescue sounds an alarm whatever is excluded, so its text must be there to read.
    boolean rescue = copy.subject() == Subject.SEARCH_AND_RESCUE.letter();
    if (!rescue && filter.excludedStations().contains(String.valueOf(copy.station()))) {
      return Presentation.STATION_EXCLUDED;
    }
    if (filter.excludedSubjects().contains(String.valueOf(copy.subject()))) {
      return Presentation.SUBJECT_EXCLUDED;
    }
    if (stored) {
      return Presentation.REPEAT; // §4.2.3
    }
    return !rescue && tooDamaged(copy) ? Presentation.TOO_DAMAGED : Presentation.SHOWN;
  }

  /** §3.2.6: the error rate, taken over five seconds, stays above 33% for more than five. */
  private static boolean tooDamaged(Copy copy) {
    String text = copy.text();
    int lost = 0;
    int above = 0;
    for (int i = 0; i < text.length() && above <= CHARACTERS_IN_FIVE_SECONDS; i++) {
      lost += text.charAt(i) == Copy.LOST ? 1 : 0;
      lost -= text.startsWith("*", i - CHARACTERS_IN_FIVE_SECONDS) ? 1 : 0;
      above = lost > WORST_ERROR_RATE * CHARACTERS_IN_FIVE_SECONDS ? above + 1 : 0;
    }
    return above > CHARACTERS_IN_FIVE_SECONDS || copy.errorRate() > WORST_ERROR_RATE;
  }
}
