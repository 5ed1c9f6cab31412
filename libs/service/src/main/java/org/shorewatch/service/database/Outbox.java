package org.shorewatch.service.database;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.service.Chore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Publishes a record if, and only if, the transaction that added it commits. Import it to use it.
 */
public final class Outbox {
  private static final Logger log = LoggerFactory.getLogger(Outbox.class);
  private static final int BATCH = 500;

  private record Entry(long id, String topic, String value) {}

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;
  private final Publisher publisher;
  private final Schema schema;
  private final Chore relaying = new Chore("outbox", this::relay);

  Outbox(JdbcClient jdbc, TransactionTemplate transactions, Publisher publisher, Schema schema) {
    this.jdbc = jdbc;
    this.transactions = transactions;
    this.publisher = publisher;
    this.schema = schema;
  }

  /** Call it inside the transaction that makes the change. */
  public <T> void add(Topic<T> topic, T value) {
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            relaying.ask();
          }
        });
    jdbc.sql("insert into outbox (topic, value) values (?, ?)")
        .params(topic.name(), Json.write(value))
        .update();
  }

  /** Finds what a killed instance left behind. */
  @Scheduled(fixedDelay = 2000)
  void sweep() {
    relaying.ask();
  }

  private void relay() {
    if (!schema.isUp()) {
      return;
    }
    try {
      transactions.executeWithoutResult(transaction -> relayOldest());
    } catch (RuntimeException e) {
      log.warn("The outbox is held up and will be tried again: {}", e.toString());
    }
  }

  private void relayOldest() {
    // The row locks make instances take turns, which keeps the order.
    List<Entry> entries =
        jdbc.sql("select id, topic, value from outbox order by id limit " + BATCH + " for update")
            .query((row, n) -> new Entry(row.getLong(1), row.getString(2), row.getString(3)))
            .list();
    if (!entries.isEmpty()) {
      Publisher.await(
          entries.stream().map(entry -> send(Topics.named(entry.topic()), entry.value())).toList());
      jdbc.sql("delete from outbox where id in (:ids)")
          .param("ids", entries.stream().map(Entry::id).toList())
          .update();
    }
    if (entries.size() == BATCH) {
      relaying.ask();
    }
  }

  private <T> CompletableFuture<Void> send(Topic<T> topic, String json) {
    return publisher.send(topic, Json.read(json, topic.type()));
  }
}
