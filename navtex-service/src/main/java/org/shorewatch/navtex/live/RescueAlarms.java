package org.shorewatch.navtex.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.protocol.navtex.merging.Likeness;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.rules.Ruling;
import org.shorewatch.protocol.navtex.rules.Subject;

/**
 * One alarm for each search-and-rescue message (IEC 61097-6 §3.2.7), however damaged and whatever
 * the filter says. It remembers in memory alone, so after a restart a repeat may sound again.
 */
final class RescueAlarms {
  private static final int REMEMBERED = 200;
  private static final int DETAIL_LENGTH = 300;

  /** Serial 00 sounds at every broadcast; receptions this close together are one. */
  private static final Duration ONE_BROADCAST = Duration.ofSeconds(30);

  private record Sounded(NavtexReception reception, AlarmRequest request) {}

  private final List<Sounded> sounded = new ArrayList<>();

  /** The request for this reception's message, which is the same each time and safe to repeat. */
  Optional<AlarmRequest> requestFor(NavtexReception reception) {
    if (reception.copy().subject() != Subject.SEARCH_AND_RESCUE.letter()) {
      return Optional.empty();
    }
    for (int i = 0; i < sounded.size(); i++) {
      Sounded earlier = sounded.get(i);
      boolean grown = earlier.reception().id().equals(reception.id());
      if (grown || repeats(reception, earlier.reception())) {
        sounded.set(i, grown ? new Sounded(reception, earlier.request()) : earlier);
        return Optional.of(earlier.request());
      }
    }
    if (sounded.size() == REMEMBERED) {
      sounded.remove(0);
    }
    AlarmRequest request = request(reception);
    sounded.add(new Sounded(reception, request));
    return Optional.of(request);
  }

  private static boolean repeats(NavtexReception later, NavtexReception first) {
    Duration apart = Duration.between(first.heardAt(), later.heardAt()).abs();
    Duration memory = later.copy().hasUrgentSerial() ? ONE_BROADCAST : Ruling.STORAGE_TIME;
    return later.origin() == first.origin()
        && later.frequencyKhz() == first.frequencyKhz()
        && apart.compareTo(memory) < 0
        && Likeness.sameMessage(first.copy(), later.copy(), first.overlaps(later));
  }

  private static AlarmRequest request(NavtexReception reception) {
    Copy copy = reception.copy();
    String text = copy.text().replaceAll("\\s+", " ");
    boolean whole = copy.complete() && text.length() <= DETAIL_LENGTH;
    return new AlarmRequest(
        "navtex/" + reception.id(),
        AlarmPriority.SEARCH_AND_RESCUE,
        "NAVTEX search and rescue message "
            + copy.header()
            + (copy.id() == null ? " (damaged header)" : ""),
        whole ? text : text.substring(0, Math.min(text.length(), DETAIL_LENGTH)) + "…",
        reception.origin(),
        reception.heardAt(),
        null,
        reception.id());
  }
}
