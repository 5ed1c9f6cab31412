package org.shorewatch.navtex.archive;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.messaging.navtex.NavtexMessage.Force;
import org.shorewatch.messaging.navtex.NavtexMessage.State;
import org.shorewatch.protocol.navtex.meaning.Meaning;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.rules.Presentation;
import org.shorewatch.protocol.navtex.rules.Subject;
import org.shorewatch.protocol.radio.Origin;

/**
 * A message as the archive keeps it.
 *
 * @param ending how a warning was cancelled or withdrawn, which no rebroadcast undoes
 * @param latest its most recent receptions
 */
record Entry(
    String key,
    int revision,
    Copy copy,
    Meaning meaning,
    Presentation presentation,
    @Nullable Instant shownAt,
    @Nullable Force ending,
    double frequencyKhz,
    Origin origin,
    Instant heardAt,
    Instant lastHeardAt,
    int receptionCount,
    List<NavtexMessage.Reception> latest) {

  // A warning in force is repeated in every slot, so one that is no longer heard has ended.
  private static final Duration WARNING_LAPSES = Duration.ofDays(3);
  private static final Duration WEATHER_WARNING_LAPSES = Duration.ofDays(1);

  /** How and when it ended, or will end if nothing more is heard; empty unless it is a warning. */
  Optional<Force> end() {
    Optional<Subject> subject = Subject.of(copy.subject());
    if (!subject.map(Subject::mandatory).orElse(meaning.number() != null)) {
      return Optional.empty();
    }
    if (ending != null) {
      return Optional.of(ending);
    }
    if (meaning.expiresAt() != null) {
      return Optional.of(new Force(State.EXPIRED, meaning.expiresAt(), null));
    }
    Duration lapse =
        subject.equals(Optional.of(Subject.B)) ? WEATHER_WARNING_LAPSES : WARNING_LAPSES;
    return Optional.of(new Force(State.LAPSED, lastHeardAt.plus(lapse), null));
  }

  /** Whether this message cancels {@code other}, by its number or by its B1B2B3B4. */
  boolean cancels(Entry other) {
    if (other.key.equals(key) || other.origin != origin) {
      return false;
    }
    boolean sameFrequency = other.frequencyKhz == frequencyKhz;
    boolean sameStation =
        sameFrequency && copy.station() != Copy.LOST && other.copy.station() == copy.station();
    var number = other.meaning.number();
    // An id is used again, so a cancellation reaches only what was heard before it.
    return (number != null
            && meaning.cancelledNumbers().stream()
                .anyMatch(cited -> cited.matches(number, sameStation)))
        || (sameFrequency
            && other.heardAt.isBefore(heardAt)
            && meaning.cancelledIds().contains(other.copy.header()));
  }

  Entry endedBy(Force force) {
    return new Entry(
        key,
        revision + 1,
        copy,
        meaning,
        presentation,
        shownAt,
        force,
        frequencyKhz,
        origin,
        heardAt,
        lastHeardAt,
        receptionCount,
        latest);
  }

  NavtexMessage asOf(Instant now) {
    return asOf(now, latest);
  }

  NavtexMessage asOf(Instant now, List<NavtexMessage.Reception> receptions) {
    Force force =
        end()
            .map(
                end ->
                    ending == null && end.until().isAfter(now)
                        ? new Force(State.IN_FORCE, end.until(), null)
                        : end)
            .orElse(null);
    return new NavtexMessage(
        key,
        revision,
        copy.id(),
        letter(copy.station()),
        letter(copy.subject()),
        Subject.of(copy.subject()).map(Subject::meaning).orElse(null),
        copy.text(),
        copy.errorRate(),
        copy.complete(),
        copy.cut(),
        presentation,
        shownAt,
        meaning.issuedAt(),
        meaning.expiresAt(),
        meaning.number() == null ? null : meaning.number().toString(),
        meaning.cancels(),
        meaning.shapes(),
        force,
        frequencyKhz,
        origin,
        heardAt,
        lastHeardAt,
        receptionCount,
        receptions);
  }

  private static @Nullable String letter(char letter) {
    return letter == Copy.LOST ? null : String.valueOf(letter);
  }
}
