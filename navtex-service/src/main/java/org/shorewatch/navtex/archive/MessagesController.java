package org.shorewatch.navtex.archive;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class MessagesController {
  private static final int MOST_EXPORTED = 2000;
  private static final int MOST_RECEPTIONS = 2000;

  private final Entries entries;
  private final Receptions receptions;
  private final Editions editions;
  private final TransactionTemplate transactions;
  private final Clock clock;

  MessagesController(
      Entries entries,
      Receptions receptions,
      Editions editions,
      TransactionTemplate transactions,
      Clock clock) {
    this.entries = entries;
    this.receptions = receptions;
    this.editions = editions;
    this.transactions = transactions;
    this.clock = clock;
  }

  @GetMapping("/api/v1/navtex/messages")
  Page<NavtexMessage> listNavtexMessages(
      @ModelAttribute MessageFilter filter,
      @RequestParam @Nullable String cursor,
      @RequestParam @Nullable Integer limit) {
    return page(new MessageQuery(filter, clock.instant()), PageRequest.of(cursor, limit));
  }

  @GetMapping(
      path = "/api/v1/navtex/messages.geojson",
      produces = {"application/geo+json", "application/json"})
  GeoJson.FeatureCollection exportNavtexShapes(
      @ModelAttribute MessageFilter filter, @RequestParam @Nullable String cursor) {
    Page<NavtexMessage> page =
        page(
            new MessageQuery(filter, clock.instant()).chartedOnly(),
            new PageRequest(Cursor.parse(cursor), MOST_EXPORTED));
    return GeoJson.of(page.items(), page.next());
  }

  /** An alarm, which is raised before the message is filed, names it by one of its receptions. */
  @GetMapping("/api/v1/navtex/messages/{key}")
  NavtexMessage getNavtexMessage(@PathVariable String key) {
    Entry entry =
        entries
            .find(receptions.find(key).map(Filed::messageKey).orElse(key))
            .orElseThrow(() -> Refusal.notFound("message"));
    List<Filed> all = receptions.latest(entry.key(), MOST_RECEPTIONS);
    return entry.asOf(clock.instant(), all.stream().map(Filed::summary).toList());
  }

  @PostMapping("/api/v1/navtex/messages/{key}/withdraw")
  NavtexMessage withdrawNavtexWarning(@PathVariable String key, Caller caller) {
    caller.require(Role.OPERATOR);
    return transactions.execute(transaction -> editions.withdraw(key, caller.name()));
  }

  private Page<NavtexMessage> page(MessageQuery query, PageRequest request) {
    Instant now = clock.instant();
    Page<Entry> page = entries.page(query, request);
    return new Page<>(page.items().stream().map(entry -> entry.asOf(now)).toList(), page.next());
  }
}
