package org.shorewatch.navtex.archive;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.messaging.navtex.NavtexMessage.Force;
import org.shorewatch.messaging.navtex.NavtexMessage.State;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.protocol.navtex.meaning.Meaning;
import org.shorewatch.protocol.navtex.merging.BestCopy;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.rules.Presentation;
import org.shorewatch.service.database.Outbox;
import org.shorewatch.service.web.Refusal;
import org.springframework.stereotype.Component;

/** Makes each new revision of a message and publishes it. Call it inside a transaction. */
@Component
final class Editions {
  /** A warning is repeated for weeks; lists and events carry only this many receptions. */
  private static final int LISTED_RECEPTIONS = 12;

  private final Receptions receptions;
  private final Entries entries;
  private final Outbox outbox;
  private final Clock clock;

  Editions(Receptions receptions, Entries entries, Outbox outbox, Clock clock) {
    this.receptions = receptions;
    this.entries = entries;
    this.outbox = outbox;
    this.clock = clock;
  }

  /** Rebuilds a message from its receptions, and applies the cancellations that touch it. */
  void revise(String key) {
    List<Filed> latest = receptions.latest(key, LISTED_RECEPTIONS);
    if (latest.isEmpty()) {
      // Its only reception turned out to be of another message.
      entries.remove(key);
      return;
    }
    Entry entry = assemble(key, latest);
    for (Entry other : entries.citedWith(entry)) {
      if (entry.cancels(other) && other.ending() == null) {
        publish(other.endedBy(cancellationBy(entry)));
      } else if (other.cancels(entry) && entry.ending() == null) {
        entry = entry.endedBy(cancellationBy(other));
      }
    }
    publish(entry);
  }

  NavtexMessage withdraw(String key, String operator) {
    entries.lock();
    Entry entry = entries.find(key).orElseThrow(() -> Refusal.notFound("message"));
    Force force = entry.asOf(clock.instant()).force();
    if (force == null || force.state() != State.IN_FORCE) {
      throw Refusal.conflict("This message is not a warning in force.");
    }
    return publish(entry.endedBy(new Force(State.WITHDRAWN, clock.instant(), operator)));
  }

  private Entry assemble(String key, List<Filed> latest) {
    Optional<Entry> previous = entries.find(key);
    Receptions.Totals totals = receptions.totals(key);
    NavtexReception last = latest.get(0).reception();
    Copy best = BestCopy.of(receptions.fullest(key));
    Instant shownAt = totals.lastShownAt().orElse(null);
    return new Entry(
        key,
        previous.map(Entry::revision).orElse(0) + 1,
        best,
        Meaning.of(best, totals.firstHeardAt()),
        shownAt == null ? latest.get(0).presentation() : Presentation.SHOWN,
        shownAt,
        previous.map(Entry::ending).orElse(null),
        last.frequencyKhz(),
        last.origin(),
        totals.firstHeardAt(),
        last.heardAt(),
        totals.count(),
        latest.stream().map(Filed::summary).toList());
  }

  private static Force cancellationBy(Entry canceller) {
    return new Force(State.CANCELLED, canceller.heardAt(), canceller.key());
  }

  private NavtexMessage publish(Entry entry) {
    NavtexMessage message = entry.asOf(clock.instant());
    entries.save(entry);
    outbox.add(Topics.NAVTEX_MESSAGES, message);
    return message;
  }
}
