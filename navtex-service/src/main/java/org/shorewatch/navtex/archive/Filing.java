package org.shorewatch.navtex.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.navtex.NavtexReception;
import org.shorewatch.navtex.filter.Filters;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.navtex.merging.BestCopy;
import org.shorewatch.protocol.navtex.merging.Likeness;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.rules.Ruling;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Files each reception under its message. One that has grown is filed afresh. */
@Component
final class Filing {
  private final Receptions receptions;
  private final Entries entries;
  private final Editions editions;
  private final Filters filters;

  Filing(
      Receptions receptions,
      Entries entries,
      Editions editions,
      Filters filters,
      Subscriptions subscriptions,
      TransactionTemplate transactions) {
    this.receptions = receptions;
    this.entries = entries;
    this.editions = editions;
    this.filters = filters;
    subscriptions.consume(
        Topics.NAVTEX_RECEPTIONS,
        "navtex-archive",
        reception -> transactions.executeWithoutResult(transaction -> file(reception)));
  }

  private void file(NavtexReception reception) {
    entries.lock();
    List<Filed> simultaneous = receptions.simultaneousWith(reception);
    Optional<Filed> earlier =
        simultaneous.stream()
            .filter(filed -> isReadingOf(reception, filed.reception()))
            .findFirst();
    if (earlier
        .filter(filed -> !improves(reception.copy(), filed.reception().copy()))
        .isPresent()) {
      return;
    }
    earlier.ifPresent(receptions::remove);
    String key =
        messageOf(reception, simultaneous, earlier).orElseGet(() -> ownKey(reception, earlier));
    List<Copy> copies = new ArrayList<>(receptions.fullest(key));
    copies.add(reception.copy());
    var storedAt = receptions.storedAt(key, reception.heardAt()).orElse(null);
    Ruling ruling =
        Ruling.on(BestCopy.of(copies), filters.current(), storedAt, reception.heardAt());
    // An alarm names the reception by the id that it first had.
    NavtexReception kept =
        earlier.map(filed -> reception.withId(filed.reception().id())).orElse(reception);
    receptions.add(
        new Filed(kept, key, ruling.presentation()), reception.heardAt().equals(ruling.storedAt()));
    editions.revise(key);
    earlier.map(Filed::messageKey).filter(left -> !left.equals(key)).ifPresent(editions::revise);
  }

  /** Of two that overlap: whether they are one receiver's readings of one message. */
  private static boolean isReadingOf(NavtexReception reception, NavtexReception other) {
    return reception.id().equals(other.id())
        || (reception.site().equals(other.site())
            && reception.receiver().equals(other.receiver())
            && Likeness.sameMessage(reception.copy(), other.copy(), true));
  }

  /** Not so for a redelivery, nor for the tail that a restart reads again. */
  private static boolean improves(Copy later, Copy earlier) {
    if (later.equals(earlier) || (later.id() == null && earlier.id() != null)) {
      return false;
    }
    return later.complete()
        || (!earlier.complete() && later.readableCharacters() >= earlier.readableCharacters());
  }

  private Optional<String> messageOf(
      NavtexReception reception, List<Filed> simultaneous, Optional<Filed> earlier) {
    List<String> onAir =
        simultaneous.stream()
            .filter(filed -> !earlier.equals(Optional.of(filed)))
            .map(Filed::messageKey)
            .distinct()
            .toList();
    Optional<String> former = earlier.map(Filed::messageKey);
    return onAir.stream()
        .filter(key -> joins(reception, key, true))
        .findFirst()
        .or(() -> former.filter(key -> joins(reception, key, false)))
        .or(
            () ->
                entries.candidatesFor(reception).stream()
                    .filter(entry -> !former.equals(Optional.of(entry.key())))
                    .filter(entry -> Likeness.sameMessage(entry.copy(), reception.copy(), false))
                    .map(Entry::key)
                    .findFirst());
  }

  /** Not by the stored best copy, which may have been made from this very reception. */
  private boolean joins(NavtexReception reception, String key, boolean oneBroadcast) {
    List<Copy> others = receptions.fullest(key);
    return !others.isEmpty()
        && Likeness.sameMessage(BestCopy.of(others), reception.copy(), oneBroadcast);
  }

  /** A message keeps its key for as long as it has only this reception. */
  private String ownKey(NavtexReception reception, Optional<Filed> earlier) {
    return earlier
        .map(Filed::messageKey)
        .filter(key -> receptions.latest(key, 1).isEmpty())
        .orElseGet(() -> ContentId.of(reception.id(), reception.copy().text()));
  }
}
