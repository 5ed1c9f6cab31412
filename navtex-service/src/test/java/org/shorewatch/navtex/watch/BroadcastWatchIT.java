package org.shorewatch.navtex.watch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.navtex.Air;
import org.shorewatch.navtex.RunningService;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.access.Role;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestServers;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class BroadcastWatchIT {
  private static final String STATIONS = "/api/v1/navtex/stations";
  private final Instant first =
      Instant.now().truncatedTo(ChronoUnit.MINUTES).minus(Duration.ofHours(3));

  @Test
  void slotsAreJudgedAndOnlyOurOwnFaultsSound() throws Exception {
    List<AlarmRequest> alarms = TestServers.recordsOf(Topics.ALARM_REQUESTS);
    var context = RunningService.context();
    List<String> slots =
        IntStream.range(0, 5)
            .mapToObj(n -> LocalTime.ofInstant(minute(30 * n), ZoneOffset.UTC).toString())
            .toList();
    new Stations(
            context.getBean(JdbcClient.class),
            context.getBean(TransactionTemplate.class),
            Clock.fixed(first, ZoneOffset.UTC))
        .save(
            List.of(
                Station.of("Ours", "S", 490, true, slots, Origin.LIVE),
                Station.of("Theirs", "T", 490, false, slots, Origin.LIVE)));
    for (int minute = 0; minute < 110; minute++) {
      TestServers.publisher()
          .sendAndWait(
              Topics.RECEIVER_STATUS,
              ReceiverStatus.working(
                  "North", "490", 490, Origin.LIVE, minute(minute), null, null, false));
    }
    hear(2, "SA01", "BUOY ADRIFT");
    hear(32, "SA02", "L**HT UN*IT");
    hear(71, "SE03", "WIND WEST 4. ".repeat(100));

    await()
        .untilAsserted(
            () ->
                assertThat(statesOf("Ours"))
                    .containsExactly("heard", "poor", "overrun", "missed", "unwatched"));
    assertThat(statesOf("Theirs"))
        .containsExactly("missed", "missed", "missed", "missed", "unwatched");

    context.getBean(SlotAlarms.class).raise(Instant.now());
    context.getBean(SlotAlarms.class).raise(Instant.now());
    await()
        .during(Duration.ofMillis(500))
        .untilAsserted(
            () ->
                assertThat(alarms)
                    .extracting(AlarmRequest::title)
                    .filteredOn(title -> title.startsWith("NAVTEX station"))
                    .containsExactly(
                        "NAVTEX station Ours was heard poorly",
                        "NAVTEX station Ours overran its slot",
                        "NAVTEX station Ours missed its slot"));
  }

  @Test
  void stationsAreImportedWholeOrNotAtAll() throws Exception {
    ApiClient api = RunningService.api(Role.OPERATOR);
    ApiClient.Reply refused =
        api.send(
            "POST",
            STATIONS + "/import",
            "text/csv",
            "name,letter\nFirst,E\nSecond,7".getBytes(UTF_16));
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.text()).contains("letter is A to Z");
    assertThat(api.get(STATIONS).text()).doesNotContain("First");

    assertThat(
            api.send("POST", STATIONS + "/import", "text/csv", "Name;B1\nBodø;B".getBytes(UTF_16))
                .text())
        .isEqualTo("{\"imported\":1}");
    JsonNode changed = api.post(STATIONS, Map.of("name", "Bodø", "letter", "C")).json();
    assertThat(api.items(STATIONS))
        .filteredOn(station -> station.path("name").asString().equals("Bodø"))
        .containsExactly(changed);

    String one = STATIONS + "/" + changed.path("key").asString();
    assertThat(RunningService.api(Role.VIEWER).send("DELETE", one, Map.of()).status())
        .isEqualTo(403);
    assertThat(api.send("DELETE", one, Map.of()).status()).isEqualTo(204);
    assertThat(api.send("DELETE", one, Map.of()).status()).isEqualTo(404);
  }

  private static List<String> statesOf(String name) throws Exception {
    return RunningService.api(Role.VIEWER).items("/api/v1/navtex/slots?hours=4").stream()
        .filter(item -> item.path("station").path("name").asString().equals(name))
        .flatMap(item -> item.path("slots").valueStream())
        .map(slot -> slot.path("state").asString())
        .toList();
  }

  private void hear(int endMinute, String id, String text) throws Exception {
    TestServers.publisher()
        .sendAndWait(Topics.NAVTEX_TEXTS, Air.text("North", 490, minute(endMinute), id, text));
  }

  private Instant minute(int minutes) {
    return first.plus(Duration.ofMinutes(minutes));
  }
}
