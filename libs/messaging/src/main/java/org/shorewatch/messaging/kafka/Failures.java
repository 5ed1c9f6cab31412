package org.shorewatch.messaging.kafka;

import java.io.IOException;
import java.sql.SQLException;
import org.apache.kafka.common.KafkaException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;
import tools.jackson.core.JacksonException;

/** Tells an outage, which passes, from a fault in the record, which does not. */
final class Failures {
  private Failures() {}

  static boolean isOutage(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnusableRecord || cause instanceof JacksonException) {
        return false;
      }
      if (cause instanceof SQLException sql) {
        // SQLSTATE classes 22, 23 and 54: bad data, a broken constraint, a value past a limit.
        return sql.getSQLState() == null || !sql.getSQLState().matches("(22|23|54).*");
      }
      if (cause instanceof TryAgain
          || cause instanceof KafkaException
          || cause instanceof IOException
          || cause instanceof TransactionException
          || cause instanceof TransientDataAccessException
          || cause instanceof DataAccessResourceFailureException) {
        return true;
      }
    }
    return false;
  }
}
