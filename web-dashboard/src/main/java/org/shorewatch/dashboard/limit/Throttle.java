package org.shorewatch.dashboard.limit;

import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** An {@link Allowance} for each of many callers. It forgets those least recently seen. */
public final class Throttle {
  private static final int MAX_CALLERS = 20_000;

  private final Map<String, Allowance> allowances = new LinkedHashMap<>(16, 0.75f, true);
  private final int burst;
  private final Duration interval;
  private final String excess;
  private final Clock clock;

  /** {@code excess} opens the refusal, as in "Too many failed logins". */
  public Throttle(int burst, Duration interval, String excess, Clock clock) {
    this.burst = burst;
    this.interval = interval;
    this.excess = excess;
    this.clock = clock;
  }

  /** Throws a 429 if the caller has nothing left. */
  public void take(String caller) {
    Duration wait = allowanceOf(caller).take(clock.instant());
    if (!wait.isZero()) {
      long seconds = wait.minusNanos(1).toSeconds() + 1;
      var refusal =
          new Refusal(HttpStatus.TOO_MANY_REQUESTS, excess + ". Try again in " + seconds + " s.");
      refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
      throw refusal;
    }
  }

  public void giveBack(String caller) {
    allowanceOf(caller).giveBack();
  }

  private synchronized Allowance allowanceOf(String caller) {
    Allowance allowance = allowances.computeIfAbsent(caller, any -> new Allowance(burst, interval));
    if (allowances.size() > MAX_CALLERS) {
      allowances.remove(allowances.keySet().iterator().next());
    }
    return allowance;
  }
}
