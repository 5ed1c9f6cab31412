package org.shorewatch.dashboard.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class PassTest {
  @Test
  void lapsesADayAfterItWasLastRenewed() {
    var pass = new Pass("session", "user", 0, "csrf", Instant.EPOCH);

    assertThat(pass.isDueForRenewal(hour(23))).isTrue();
    assertThat(pass.hasLapsed(hour(23))).isFalse();
    assertThat(pass.hasLapsed(hour(24))).isTrue();
    assertThat(pass.renewed(hour(23)).hasLapsed(hour(46))).isFalse();
  }

  private static Instant hour(int hours) {
    return Instant.EPOCH.plus(Duration.ofHours(hours));
  }
}
