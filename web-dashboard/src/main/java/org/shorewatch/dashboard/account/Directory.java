package org.shorewatch.dashboard.account;

import java.time.Clock;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.shorewatch.dashboard.secret.Seal;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.access.SealedAccounts;
import org.shorewatch.messaging.kafka.Delivery;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TryAgain;
import org.shorewatch.service.Chore;
import org.shorewatch.service.ServiceSettings;
import org.shorewatch.service.database.Schema;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The current {@link Accounts}, in memory, so that no request waits for the database. The database
 * owns them. A sealed copy on Kafka serves an instance that starts while the database is down.
 */
@Component
public final class Directory {
  private static final Logger log = LoggerFactory.getLogger(Directory.class);

  private record Changed<T>(T result, Accounts accounts) {}

  private final AtomicLong versionOnKafka = new AtomicLong();
  private final Chore sharing = new Chore("accounts", this::share);
  private final AccountStore store;
  private final TransactionTemplate transactions;
  private final Schema schema;
  private final Publisher publisher;
  private final Clock clock;
  private final Seal<Accounts> seal;
  private final Subscription copies;
  private volatile Accounts held = new Accounts(0, Map.of(), Map.of());

  Directory(
      AccountStore store,
      TransactionTemplate transactions,
      Schema schema,
      Publisher publisher,
      Subscriptions subscriptions,
      ServiceSettings settings,
      Clock clock) {
    this.store = store;
    this.transactions = transactions;
    this.schema = schema;
    this.publisher = publisher;
    this.clock = clock;
    seal = new Seal<>(settings.secret(), "accounts", Accounts.class);
    copies = subscriptions.follow(Topics.ACCOUNTS, Subscriptions.EVERYTHING, this::takeCopy);
  }

  /** Until then a refusal might be wrong, and an old copy might admit a revoked token. */
  public boolean isKnown() {
    return held.version() > 0 && copies.isReady();
  }

  public Accounts accounts() {
    return held;
  }

  /** Runs an edit of the store on the latest accounts, while no other instance can change them. */
  <T> T change(Function<Accounts, T> edit) {
    if (!schema.isUp() && isKnown()) {
      throw new TryAgain("Users and tokens cannot be changed while the database is down");
    }
    return changeNow(edit);
  }

  /** As {@link #change}, for the moment just after migration. */
  <T> T changeNow(Function<Accounts, T> edit) {
    Changed<T> changed =
        Objects.requireNonNull(
            transactions.execute(
                transaction -> {
                  store.raiseVersionAbove(versionFloor());
                  T result = edit.apply(store.load(clock.instant()));
                  return new Changed<>(result, store.load(clock.instant()));
                }));
    hold(changed.accounts());
    sharing.ask();
    return changed.result();
  }

  @Scheduled(fixedDelay = 1000)
  void refresh() {
    sharing.ask();
    if (!schema.isUp()) {
      return;
    }
    try {
      long version = held.version();
      if (store.version() < version) {
        // It was restored from a backup, and it is still the truth.
        store.raiseVersionAbove(versionFloor());
      }
      if (store.version() != version) {
        hold(store.load(clock.instant()));
      }
    } catch (DataAccessException e) {
      log.debug("The accounts stay as they are until the database answers", e);
    }
  }

  private void share() {
    Accounts accounts = held;
    if (copies.isReady() && accounts.version() > versionOnKafka.get()) {
      try {
        publisher.sendAndWait(Topics.ACCOUNTS, new SealedAccounts(seal.close(accounts)));
        versionOnKafka.accumulateAndGet(accounts.version(), Math::max);
      } catch (TryAgain e) {
        log.warn("The copy of the accounts on Kafka is out of date for now: {}", e.getMessage());
      }
    }
  }

  private void takeCopy(Delivery<SealedAccounts> delivery) {
    SealedAccounts copy = delivery.value();
    if (copy != null) {
      seal.open(copy.sealed())
          .ifPresent(
              accounts -> {
                hold(accounts);
                // Compaction keeps the last record. If that is not the newest, share() mends it.
                versionOnKafka.set(accounts.version());
              });
    }
  }

  /** Versions follow the clock, so a restored database never gives an old one a new meaning. */
  private long versionFloor() {
    return Math.max(held.version(), clock.millis());
  }

  private synchronized void hold(Accounts offered) {
    if (offered.version() > held.version()) {
      held = offered;
    }
  }
}
