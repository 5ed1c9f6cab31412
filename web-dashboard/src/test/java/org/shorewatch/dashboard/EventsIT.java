package org.shorewatch.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.ServiceHeartbeat;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.testing.TestServers;

class EventsIT {
  private static Door door;
  private static Browser console;
  private static Publisher kafka;

  @BeforeAll
  static void start() throws Exception {
    door = Door.shared();
    console = door.newUser("listener", "viewer");
    kafka = TestServers.publisher();
  }

  @Test
  void alarmReachesAnOpenStreamAndBeginsEveryLaterOneUntilSilenced() {
    try (EventClient open = console.events("")) {
      kafka.sendAndWait(Topics.ALARMS, Samples.alarm("done", 1).silenced("mate", Instant.now()));
      kafka.sendAndWait(Topics.ALARMS, Samples.alarm("done", 2));
      kafka.sendAndWait(Topics.ALARMS, Samples.alarm("mayday", 1));
      open.awaitEvent("alarm", "mayday");
      assertThat(open.all("alarm"))
          .filteredOn(alarm -> alarm.path("id").asString().equals("done"))
          .isNotEmpty()
          .allMatch(alarm -> alarm.path("silencedBy").asString().equals("mate"));
    }
    try (EventClient later = console.events("")) {
      EventClient.Event first = later.events.peek();
      assertThat(first.kind()).isEqualTo("sounding");
      assertThat(first.data().findValuesAsString("id")).contains("mayday").doesNotContain("done");
    }
  }

  @Test
  void reconnectionBringsWhatWasMissedAndNoMore() {
    String id;
    try (EventClient before = console.events("")) {
      kafka.sendAndWait(Topics.DSC_CALLS, Samples.call("seen"));
      before.awaitEvent("call", "seen");
      id = before.lastId;
    }
    kafka.sendAndWait(Topics.DSC_CALLS, Samples.call("missed"));

    try (EventClient after = console.events("?after=" + id)) {
      assertThat(after.awaitEvent("call", "missed").path("summary").asString())
          .isEqualTo(Samples.call("missed").summary());
      assertThat(after.all("call")).hasSize(1);
      assertThat(after.all("resync")).isEmpty();
    }
  }

  @Test
  void readinessAndHeartbeatFollowTheDecoderAndTheAlertService() throws Exception {
    try (EventClient stream = console.events("")) {
      stream.awaitEvent(
          "heartbeat",
          beat -> beat.path("faults").toString().contains("decoder service is silent"));
      assertThat(readiness()).isEqualTo(503);

      await()
          .until(
              () -> {
                for (String service : List.of("decoder", "alert")) {
                  kafka.sendAndWait(
                      Topics.SERVICE_HEARTBEATS,
                      new ServiceHeartbeat(service, "1", Instant.now(), true, true, List.of()));
                }
                return readiness() == 200
                    && stream.all("heartbeat").stream()
                        .anyMatch(beat -> beat.path("trustworthy").asBoolean());
              });
    }
  }

  private static int readiness() throws IOException, InterruptedException {
    return door.as("").get("/actuator/health/readiness").status();
  }
}
