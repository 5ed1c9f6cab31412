package org.shorewatch.dashboard.session;

import java.time.Duration;
import java.time.Instant;
import org.shorewatch.dashboard.account.Account;
import org.shorewatch.dashboard.secret.Secrets;

/**
 * What a session cookie holds. It names the user but not their rights, which are looked up for each
 * request.
 */
record Pass(String sessionId, String userId, int epoch, String csrfToken, Instant renewedAt) {
  /** Twice the longest watch. */
  static final Duration LIFE = Duration.ofHours(24);

  private static final Duration RENEWAL = Duration.ofMinutes(1);

  static Pass issue(Account user, Instant now) {
    return new Pass(Secrets.random(16), user.id(), user.sessionEpoch(), Secrets.random(16), now);
  }

  boolean hasLapsed(Instant now) {
    return !now.isBefore(renewedAt.plus(LIFE));
  }

  boolean isDueForRenewal(Instant now) {
    return !now.isBefore(renewedAt.plus(RENEWAL));
  }

  Pass renewed(Instant now) {
    return new Pass(sessionId, userId, epoch, csrfToken, now);
  }
}
