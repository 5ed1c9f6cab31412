package org.shorewatch.procedure.change;

import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs changes one at a time across all instances, each in a transaction. One call can regroup
 * several incidents and a centre sees few of them, so a single lock is simplest and fast enough.
 */
@Component
public final class Turns {
  private final JdbcTemplate jdbc;
  private final TransactionTemplate transactions;

  Turns(JdbcTemplate jdbc, TransactionTemplate transactions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
  }

  /** A turn taken within another is part of it. */
  public <T> T get(Supplier<T> change) {
    return Objects.requireNonNull(
        transactions.execute(
            transaction -> {
              jdbc.execute("select pg_advisory_xact_lock(hashtext('procedure-service'))");
              return change.get();
            }));
  }

  public void run(Runnable change) {
    get(
        () -> {
          change.run();
          return true;
        });
  }
}
