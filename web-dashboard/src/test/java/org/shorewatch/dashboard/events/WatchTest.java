package org.shorewatch.dashboard.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.ServiceHeartbeat;
import org.shorewatch.testing.TestClock;

class WatchTest {
  private final TestClock clock = new TestClock();
  private final Watch watch = new Watch(clock);

  @BeforeEach
  void allIsWell() {
    beat("dashboard", "decoder", "alert", "navtex", "procedure");
  }

  @Test
  void healthyWatchIsTrustedWhateverTheServicesClocksSay() {
    assertThat(verdict()).isEqualTo(new Heartbeat(clock.instant(), true, List.of(), List.of()));
  }

  @Test
  void silentDecoderIsAFaultButSilentProcedureOnlyAWarning() {
    clock.advanceSeconds(9);
    beat("dashboard", "alert", "navtex");

    assertThat(verdict().trustworthy()).isFalse();
    assertThat(verdict().faults())
        .containsExactly("The decoder service is silent, so calls may not be decoded.");
    assertThat(verdict().warnings())
        .singleElement()
        .asString()
        .contains("procedure service is silent");
  }

  @Test
  void silenceFromEveryoneBlamesKafka() {
    clock.advanceSeconds(9);

    assertThat(verdict().faults()).singleElement().asString().startsWith("Kafka cannot be reached");
  }

  @Test
  void databaseOutageLeavesTheWatchTrusted() {
    watch.hear(
        new ServiceHeartbeat(
            "decoder", "1", Instant.EPOCH, true, false, List.of("decoder-archive")));

    assertThat(watch.verdict(List.of("audit-archive")).trustworthy()).isTrue();
    assertThat(verdict().warnings()).singleElement().asString().contains("database");
  }

  @Test
  void startingReplicaIsNoFaultButAStalledOneIs() {
    watch.hear(new ServiceHeartbeat("alert", "2", Instant.EPOCH, false, true, List.of()));
    assertThat(verdict().trustworthy()).isTrue();

    watch.hear(new ServiceHeartbeat("alert", "1", Instant.EPOCH, false, true, List.of()));
    assertThat(verdict().faults())
        .singleElement()
        .asString()
        .contains("alert service is not ready");

    watch.hear(new ServiceHeartbeat("alert", "2", Instant.EPOCH, true, true, List.of("alert")));
    assertThat(verdict().faults()).singleElement().asString().contains("alert service is stalled");
  }

  @Test
  void ownStoppedReaderIsAFault() {
    assertThat(watch.verdict(List.of("alarms")).trustworthy()).isFalse();
  }

  private void beat(String... services) {
    for (String service : services) {
      watch.hear(new ServiceHeartbeat(service, "1", Instant.EPOCH, true, true, List.of()));
    }
  }

  private Heartbeat verdict() {
    return watch.verdict(List.of());
  }
}
