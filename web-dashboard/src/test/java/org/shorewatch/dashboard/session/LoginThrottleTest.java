package org.shorewatch.dashboard.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorewatch.testing.TestClock;

class LoginThrottleTest {
  private final TestClock clock = new TestClock();
  private final LoginThrottle throttle = new LoginThrottle(clock);

  @Test
  void sixthGuessWaitsThirtySecondsButOnlyAtThatAddress() {
    IntStream.range(0, 5).forEach(i -> throttle.attempt("mate", "bridge", () -> false));

    assertThatThrownBy(() -> throttle.attempt(" MATE", "bridge", () -> true))
        .hasMessageContaining("Try again in 30 s");
    assertThat(throttle.attempt("mate", "office", () -> true)).isTrue();
    clock.advanceSeconds(30);
    assertThat(throttle.attempt("mate", "bridge", () -> true)).isTrue();
  }

  @Test
  void oneAddressCannotTryManyNames() {
    IntStream.range(0, 30).forEach(i -> throttle.attempt("user" + i, "bridge", () -> false));

    assertThatThrownBy(() -> throttle.attempt("another", "bridge", () -> false))
        .hasMessageContaining("Too many failed logins");
  }

  @Test
  void goodLoginsCostNothing() {
    assertThat(IntStream.range(0, 100))
        .allMatch(i -> throttle.attempt("mate", "bridge", () -> true));
  }
}
