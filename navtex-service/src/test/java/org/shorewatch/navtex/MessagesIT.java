package org.shorewatch.navtex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.SelfTestPassed;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.messaging.navtex.NavtexMessage.Reception;
import org.shorewatch.messaging.navtex.NavtexMessage.State;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.protocol.navtex.rules.Presentation;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.access.Role;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestServers;
import tools.jackson.databind.JsonNode;

class MessagesIT {
  private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
  private static final String MESSAGES = "/api/v1/navtex/messages";
  private static final String WRECK =
      "WESTERN BALTIC. FEHMARN BELT.\nDANGEROUS WRECK IN 54-35.4N 011-08.8E, LEAST DEPTH 4 METRES.\n"
          + "MARKED BY TWO CARDINAL BUOYS. SALVAGE WORK IN PROGRESS. WIDE BERTH REQUESTED";

  @Test
  void twoSitesAndARebroadcastMakeOneMessageAcrossARestart() throws Exception {
    List<NavtexMessage> published = TestServers.recordsOf(Topics.NAVTEX_MESSAGES);
    Instant start = now.minus(Duration.ofHours(5));
    List<BitsRecord> north = Air.bits("North", start, "AA11", WRECK);
    north.remove(8);
    send(north.subList(0, 14));
    awaitMessages("station=A", found -> found.size() == 1);

    RunningService.stop();
    send(north.subList(14, north.size()));
    List<BitsRecord> south = Air.bits("South", start, "AA11", WRECK);
    send(south.subList(7, south.size()));
    NavtexMessage merged =
        awaitMessages(
                "station=A",
                found -> found.get(0).receptionCount() == 2 && found.get(0).errorRate() == 0)
            .get(0);
    assertThat(merged.text()).isEqualTo(WRECK);
    assertThat(merged.receptions()).extracting(Reception::site).containsExactly("South", "North");
    assertThat(merged.receptions().get(1).text()).contains("****");

    tell("Ship", 518, now, "AA11", WRECK);
    NavtexMessage repeated =
        awaitMessages("station=A", found -> found.get(0).receptionCount() == 3).get(0);
    assertThat(repeated.key()).isEqualTo(merged.key());
    assertThat(repeated.shownAt()).isEqualTo(merged.shownAt());
    assertThat(repeated.receptions().get(0).presentation()).isEqualTo(Presentation.REPEAT);
    assertThat(messages("q=fehmarn wreck salv".replace(' ', '+')))
        .extracting(NavtexMessage::key)
        .contains(merged.key());
    assertThat(messages("q=fehmarn+iceberg")).isEmpty();
    await().until(() -> published.contains(repeated));
  }

  @Test
  void aSelfTestPassesOnlyIfItReadsCleanlyAndIsNoMessage() throws Exception {
    List<SelfTestPassed> passed = TestServers.recordsOf(Topics.SELF_TESTS);
    List<BitsRecord> broken = Air.bits("Broken", now, "TD99", WRECK, Origin.SELF_TEST);
    broken.remove(8);

    send(broken);
    send(Air.bits("Sound", now, "TD99", "SELF TEST", Origin.SELF_TEST));
    tell("Ship", 518, now, "TA11", WRECK);

    await().until(() -> !passed.isEmpty());
    assertThat(awaitMessages("station=T", found -> !found.isEmpty()))
        .extracting(NavtexMessage::text)
        .containsExactly(WRECK);
    assertThat(passed).extracting(SelfTestPassed::site).containsOnly("Sound");
  }

  @Test
  void oneIdIsAnotherMessageOnAnotherFrequencyOrWithAnotherText() throws Exception {
    tell("Ship", 518, now.minus(Duration.ofHours(80)), "BA11", WRECK);
    tell("Ship", 490, now.minusSeconds(900), "BA11", WRECK);
    tell("Ship", 518, now.minusSeconds(600), "BA11", "GULF OF MAINE. LOBSTER GEAR ADRIFT");
    tell("Ship", 518, now, "BA11", WRECK);

    List<NavtexMessage> found = awaitMessages("station=B", all -> all.get(0).receptionCount() == 2);
    assertThat(found).hasSize(3);
    assertThat(found.get(0).receptions())
        .extracting(Reception::presentation)
        .containsOnly(Presentation.SHOWN);
    String next = api().get(MESSAGES + "?station=B&limit=2").json().path("next").asString();
    assertThat(messages("station=B&cursor=" + next)).containsExactly(found.get(2));
  }

  @Test
  void aMessageThatBeginsLikeAnEarlierOnePartsFromItAsItArrives() throws Exception {
    tell("Ship", 518, now.minus(Duration.ofHours(4)), "FA11", WRECK + " 500 M");
    List<BitsRecord> later = Air.bits("West", now, "FA11", WRECK + " 900 M");
    send(later.subList(0, 14));
    awaitMessages("station=F", found -> found.get(0).receptionCount() == 2);

    send(later.subList(14, later.size()));

    assertThat(awaitMessages("station=F", found -> found.size() == 2))
        .extracting(NavtexMessage::text)
        .containsExactly(WRECK + " 900 M", WRECK + " 500 M");
  }

  @Test
  void warningsEndByCancellationDateSilenceOrAnOperator() throws Exception {
    tell("Ship", 518, now.minus(Duration.ofDays(4)), "CA01", "DANISH NAV WARN 1/26\nBUOY ADRIFT");
    tell("Ship", 518, now.minusSeconds(700), "CA02", "DANISH NAV WARN 2/26\nLIGHT UNLIT");
    tell(
        "Ship",
        518,
        now.minusSeconds(600),
        "CA03",
        "DANISH NAV WARN 3/26\nFIRING\nCANCEL THIS MSG 011200 UTC JAN 20");
    tell("Ship", 518, now.minusSeconds(500), "CA04", "RACON OFF AIR");
    tell(
        "Ship",
        518,
        now.minusSeconds(400),
        "CA06",
        "DANISH NAV WARN 6/26\nCANCEL DANISH NAV WARN 2/26, 5/26 AND CA04");
    tell(
        "Ship",
        518,
        now.minusSeconds(300),
        "CA05",
        "DANISH NAV WARN 5/26\nHEARD AFTER ITS CANCELLATION");
    tell(
        "Ship",
        518,
        now.minusSeconds(200),
        "CA07",
        "SWEDISH NAV WARN 2/26\nMINES IN AREA 55-00N 013-00E 55-10N 013-00E 55-10N 013-20E");

    List<NavtexMessage> found = awaitMessages("station=C", all -> all.size() == 7);
    assertThat(found)
        .extracting(message -> message.force().state())
        .containsExactly(
            State.IN_FORCE,
            State.CANCELLED,
            State.IN_FORCE,
            State.CANCELLED,
            State.EXPIRED,
            State.CANCELLED,
            State.LAPSED);
    assertThat(found.get(5).force().endedBy()).isEqualTo(found.get(2).key());
    JsonNode features =
        api().get(MESSAGES + ".geojson?station=C&inForce=true").json().path("features");
    assertThat(features.valueStream().map(feature -> feature.path("geometry").toString()))
        .containsExactly(
            "{\"type\":\"Polygon\",\"coordinates\":[[[13.0,55.0],[13.333333,55.166667],[13.0,55.166667],[13.0,55.0]]]}");

    String withdraw = MESSAGES + "/" + found.get(0).key() + "/withdraw";
    assertThat(RunningService.api(Role.VIEWER).post(withdraw, Map.of()).status()).isEqualTo(403);
    assertThat(api().post(withdraw, Map.of()).json().path("force").path("endedBy").asString())
        .isEqualTo("officer");
    assertThat(api().post(withdraw, Map.of()).status()).isEqualTo(409);
    assertThat(messages("station=C&inForce=true"))
        .extracting(NavtexMessage::id)
        .containsExactly("CA06");
  }

  /** IEC 61097-6 §5.2.13 and §5.2.15. */
  @Test
  void exclusionsOutlastARestartButCannotSilenceSearchAndRescue() throws Exception {
    List<AlarmRequest> alarms = TestServers.recordsOf(Topics.ALARM_REQUESTS);
    String filter = "/api/v1/navtex/filter";
    ApiClient.Reply refused = api().send("PUT", filter, Map.of("excludedSubjects", List.of("D")));
    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.text()).contains("Subject D cannot be excluded");
    api()
        .send(
            "PUT",
            filter,
            Map.of("excludedStations", List.of("d"), "excludedSubjects", List.of("F")));
    RunningService.stop();

    tell("Ship", 518, now.minusSeconds(60), "DE01", "WIND WEST 4");
    tell("Ship", 518, now, "DD01", "MAN OVERBOARD 54-35N 011-08E");

    assertThat(api().get(filter).json().path("excludedStations")).hasToString("[\"D\"]");
    assertThat(awaitMessages("station=D", all -> all.size() == 2))
        .extracting(NavtexMessage::presentation)
        .containsExactly(Presentation.SHOWN, Presentation.STATION_EXCLUDED);
    assertThat(messages("station=D&shown=true"))
        .extracting(NavtexMessage::id)
        .containsExactly("DD01");
    AlarmRequest alarm = awaitAlarm(alarms, "DD01");
    assertThat(alarm.priority()).isEqualTo(AlarmPriority.SEARCH_AND_RESCUE);
    assertThat(api().get(MESSAGES + "/" + alarm.navtexMessageId()).json().path("id").asString())
        .isEqualTo("DD01");
  }

  @Test
  void searchAndRescueSoundsWithoutTheDatabaseAndIsFiledAfterwards() throws Exception {
    List<AlarmRequest> alarms = TestServers.recordsOf(Topics.ALARM_REQUESTS);
    RunningService.stop();
    Map<String, Object> settings = new HashMap<>(TestServers.serviceSettings());
    settings.put(
        "spring.datasource.url", TestServers.jdbcUrl().replaceFirst("(:\\d+/)\\w+", "$1absent"));
    try (var unused = NavtexService.APPLICATION.run(settings)) {
      send(Air.bits("North", now, "ED02", "YACHT OVERDUE. REPORTS TO MRCC"));

      assertThat(awaitAlarm(alarms, "ED02").detail()).isEqualTo("YACHT OVERDUE. REPORTS TO MRCC");
    }
    awaitMessages("station=E", found -> found.size() == 1);
  }

  @Test
  void badParametersAreNamed() throws Exception {
    assertThat(api().get(MESSAGES + "?station=ABC").text())
        .contains("'station' must be one letter");
    assertThat(api().get(MESSAGES + "/nothing").status()).isEqualTo(404);
    assertThat(messages("q=%27%29%3B+%26+%21")).isEmpty();
  }

  private static AlarmRequest awaitAlarm(List<AlarmRequest> alarms, String id) {
    return await()
        .until(
            () -> alarms.stream().filter(alarm -> alarm.title().contains(id)).toList(),
            found -> !found.isEmpty())
        .get(0);
  }

  private static List<NavtexMessage> awaitMessages(
      String query, Predicate<List<NavtexMessage>> ready) throws Exception {
    RunningService.context();
    return await().until(() -> messages(query), found -> !found.isEmpty() && ready.test(found));
  }

  private static List<NavtexMessage> messages(String query) throws Exception {
    return api().items(MESSAGES + "?" + query).stream()
        .map(item -> Json.MAPPER.treeToValue(item, NavtexMessage.class))
        .toList();
  }

  private static ApiClient api() throws Exception {
    return RunningService.api(Role.OPERATOR);
  }

  private static void tell(String site, double khz, Instant end, String id, String text)
      throws Exception {
    TestServers.publisher().sendAndWait(Topics.NAVTEX_TEXTS, Air.text(site, khz, end, id, text));
  }

  private static void send(List<BitsRecord> stretches) throws Exception {
    for (BitsRecord stretch : stretches) {
      TestServers.publisher().sendAndWait(Topics.NAVTEX_BITS, stretch);
    }
  }
}
