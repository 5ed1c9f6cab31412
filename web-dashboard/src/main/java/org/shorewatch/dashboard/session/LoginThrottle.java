package org.shorewatch.dashboard.session;

import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.shorewatch.dashboard.account.Names;
import org.shorewatch.dashboard.limit.Throttle;
import org.shorewatch.dashboard.secret.Secrets;
import org.shorewatch.service.web.Refusal;

/**
 * Slows the guessing of passwords. Failures count against the address they came from, never against
 * the account alone: otherwise anyone could lock a watch officer out.
 */
final class LoginThrottle {
  private static final String EXCESS = "Too many failed logins";

  private final Throttle byNameAndAddress;
  private final Throttle byAddress;

  LoginThrottle(Clock clock) {
    byNameAndAddress = new Throttle(5, Duration.ofSeconds(30), EXCESS, clock);
    byAddress = new Throttle(30, Duration.ofSeconds(5), EXCESS, clock);
  }

  /** Runs the check, or throws a 429. It charges first, so parallel guesses gain nothing. */
  boolean attempt(String name, String address, BooleanSupplier check) {
    String both =
        Secrets.digest(
            address + " " + Names.tidy(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
    byAddress.take(address);
    try {
      byNameAndAddress.take(both);
    } catch (Refusal tooMany) {
      // One person who keeps trying must not use up the attempts of colleagues at that address.
      byAddress.giveBack(address);
      throw tooMany;
    }
    boolean passed = check.getAsBoolean();
    if (passed) {
      byAddress.giveBack(address);
      byNameAndAddress.giveBack(both);
    }
    return passed;
  }
}
