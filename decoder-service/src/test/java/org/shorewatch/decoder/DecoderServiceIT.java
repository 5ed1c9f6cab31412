package org.shorewatch.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.StringReader;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.decoder.retention.Expiry;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.CallerTokens;
import org.shorewatch.service.access.Role;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestCalls;
import org.shorewatch.testing.TestServers;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

class DecoderServiceIT {
  private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
  private static ConfigurableApplicationContext service;
  private static ApiClient api;
  private static Publisher kafka;

  @BeforeAll
  static void start() throws Exception {
    Map<String, Object> settings = new HashMap<>(TestServers.serviceSettings());
    settings.put("shorewatch.retention.calls", "400");
    service = DecoderService.APPLICATION.run(settings);
    api =
        new ApiClient(
            URI.create("http://127.0.0.1:" + ServiceApplication.portOf(service)),
            new CallerTokens(TestServers.SECRET).issue(new Caller("viewer", Role.VIEWER, false)));
    kafka = TestServers.publisher();
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void sitesRepeatsAndRadiosMakeOneCallAcrossARestart() throws Exception {
    Symbols alert = TestCalls.alert("232100001");
    BitsRecord first = TestCalls.burst(alert, "North", now, Origin.LIVE);
    kafka.sendAndWait(Topics.DSC_BURSTS, first);
    kafka.sendAndWait(
        Topics.DSC_BURSTS, TestCalls.burst(alert, "North", now.plusMillis(450), Origin.LIVE));
    await().until(() -> sitesOf("232100001").size() == 2);

    stop();
    start();
    kafka.sendAndWait(Topics.DSC_BURSTS, first);
    kafka.sendAndWait(
        Topics.DSC_BURSTS, TestCalls.burst(alert, "South", now.plusSeconds(1), Origin.LIVE));
    kafka.sendAndWait(
        Topics.DSC_REPORTED,
        new ReportedCallRecord(
            "radio-1",
            "Radio",
            "vhf",
            156_525,
            Origin.LIVE,
            now.plusSeconds(2),
            alert.toList(),
            List.of(),
            true));

    await()
        .untilAsserted(
            () ->
                assertThat(sitesOf("232100001"))
                    .containsExactly("North", "North", "South", "Radio"));
    assertThat(api.items("/api/v1/calls?mmsi=232100001")).hasSize(1);
  }

  @Test
  void onlyPressingCallsTakeTheUrgentTopicAndASelfTestIsNoCall() throws Exception {
    var urgent = TestServers.recordsOf(Topics.DSC_URGENT);
    var passed = TestServers.recordsOf(Topics.SELF_TESTS);
    kafka.sendAndWait(
        Topics.DSC_BURSTS,
        TestCalls.burst(TestCalls.alert("232100002"), "Tested", now, Origin.SELF_TEST));
    for (boolean intact : List.of(false, true)) {
      kafka.sendAndWait(
          Topics.DSC_REPORTED,
          new ReportedCallRecord(
              "test-" + intact,
              "Tested",
              intact ? "sound radio" : "garbling radio",
              156_525,
              Origin.SELF_TEST,
              now,
              TestCalls.alert("232100002").toList(),
              List.of(),
              intact));
    }
    kafka.sendAndWait(
        Topics.DSC_BURSTS,
        TestCalls.burst(
            TestCalls.test("232100003", "002320001"), "North", now.plusSeconds(10), Origin.LIVE));
    kafka.sendAndWait(
        Topics.DSC_BURSTS,
        TestCalls.burst(TestCalls.alert("232100004"), "North", now.plusSeconds(20), Origin.LIVE));

    await()
        .untilAsserted(
            () -> {
              assertThat(urgent)
                  .map(CallRecord::from)
                  .contains("232100004")
                  .doesNotContain("232100002", "232100003");
              assertThat(passed)
                  .hasSize(2)
                  .allMatch(test -> test.site().equals("Tested"))
                  .anyMatch(test -> test.receiver().equals("sound radio"));
              assertThat(api.items("/api/v1/calls?from=232100003")).hasSize(1);
            });
    assertThat(api.items("/api/v1/calls?site=Tested")).isEmpty();
  }

  @Test
  void filtersSelectCalls() throws Exception {
    Instant at = now.minus(Duration.ofDays(2));
    store(
        TestCalls.record(
            "fiji",
            1,
            TestCalls.alert("232200001", Nature.SINKING, new Position(-17, 179.5)),
            Origin.LIVE,
            "Pacific",
            at),
        TestCalls.record(
            "relay",
            1,
            TestCalls.relay("232200002", "232200001"),
            Origin.REPLAYED,
            "Pacific",
            at.plusSeconds(1)),
        TestCalls.record(
            "test",
            1,
            TestCalls.test("232200003", "232200001"),
            Origin.LIVE,
            "Other",
            at.plusSeconds(2)));
    String span = "since=" + at + "&until=" + at.plusSeconds(3) + "&";

    assertThat(ids("mmsi=232200001")).containsExactly("test", "relay", "fiji");
    assertThat(ids("from=232200001")).containsExactly("fiji");
    assertThat(ids("to=232200001")).containsExactly("test");
    assertThat(ids("casualty=232200001")).containsExactly("relay", "fiji");
    assertThat(ids("site=Pacific&mmsi=232200002")).containsExactly("relay");
    assertThat(ids("area=179,-18,-179,-16")).containsExactly("fiji");
    assertThat(ids("area=-179,-18,179,-16")).isEmpty();
    assertThat(ids(span + "type=distress-alert,distress-relay")).containsExactly("relay", "fiji");
    assertThat(ids(span + "category=safety&frequencyKhz=156525&status=ok")).containsExactly("test");
    assertThat(ids(span + "origin=replayed")).containsExactly("relay");
    assertThat(ids(span + "status=damaged")).isEmpty();
    assertThat(ids(span + "frequencyKhz=2187.5")).isEmpty();
    assertThat(ids("since=" + at.plusSeconds(1) + "&until=" + at.plusSeconds(2)))
        .containsExactly("relay");
    assertThat(api.get("/api/v1/calls/statistics?hours=72").json().path("sites").valueStream())
        .anyMatch(
            site ->
                site.path("site").asString().equals("Pacific")
                    && site.path("heardAlone").asInt() == 2);
    JsonNode replayed = api.get("/api/v1/calls/statistics?hours=72&origin=replayed").json();
    assertThat(
            replayed
                .path("sites")
                .valueStream()
                .map(site -> site.path("site").asString() + " " + site.path("calls")))
        .contains("Pacific 1")
        .noneMatch(site -> site.startsWith("Other"));
    assertThat(replayed.path("hours").findValues("distress")).isNotEmpty();
    assertThat(replayed.path("hours").findValues("safety")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "mmsi=2320,mmsi",
    "limit=501,limit",
    "limit=many,limit",
    "since=yesterday,since",
    "status=fine,status",
    "cursor=zzz,cursor",
    "'area=1,2,3',area",
    "frequencyKhz=x,frequencyKhz",
    "type=a%27b,type"
  })
  void aBadParameterIsNamed(String query, String parameter) throws Exception {
    for (String path :
        query.matches("(limit|cursor).*") ? List.of("calls") : List.of("calls", "calls.csv")) {
      ApiClient.Reply reply = api.get("/api/v1/" + path + "?" + query);

      assertThat(reply.status()).as(reply.text()).isEqualTo(400);
      assertThat(reply.json().path("parameter").asString()).isEqualTo(parameter);
    }
  }

  @Test
  void pagesAndExportsGiveEveryCallOnceAndKeepTextAsText() throws Exception {
    Instant at = now.minus(Duration.ofDays(10));
    store(
        IntStream.range(0, 1100)
            .mapToObj(
                i ->
                    TestCalls.record(
                        "bulk" + i,
                        1,
                        TestCalls.alert("232300001"),
                        Origin.LIVE,
                        "=SUM(1,\"2\");@x",
                        at.plusSeconds(i / 7)))
            .toArray(CallRecord[]::new));

    List<String> paged = new ArrayList<>();
    for (String cursor = ""; cursor != null; ) {
      JsonNode page = api.get("/api/v1/calls?mmsi=232300001&limit=300&cursor=" + cursor).json();
      page.path("items").forEach(call -> paged.add(call.path("id").asString()));
      cursor = page.path("next").isNull() ? null : page.path("next").asString();
    }
    List<CSVRecord> rows =
        CSVFormat.RFC4180
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(api.get("/api/v1/calls.csv?mmsi=232300001").text()))
            .getRecords();
    JsonNode features = api.get("/api/v1/calls.geojson?mmsi=232300001").json().path("features");

    assertThat(paged).hasSize(1100).doesNotHaveDuplicates();
    assertThat(rows).map(row -> row.get("id")).isEqualTo(paged);
    assertThat(rows.get(0).get("sites")).isEqualTo("'=SUM(1,\"2\");'@x");
    assertThat(rows.get(0).get("lon")).isEqualTo("-3.5000000");
    assertThat(api.get("/api/v1/calls.jsonl?mmsi=232300001").text().lines())
        .map(line -> Json.read(line, CallRecord.class).id())
        .isEqualTo(paged);
    assertThat(features).hasSize(1100);
    assertThat(features.get(0).path("geometry").path("coordinates")).hasToString("[-3.5,50.25]");
    assertThat(api.get("/api/v1/calls.geojson?mmsi=999999999").json().path("features")).isEmpty();
  }

  @Test
  void aCallsAudioIsServed() throws Exception {
    CallRecord call = TestCalls.record(TestCalls.alert("232400001"), "North", now);
    store(call);
    kafka.sendAndWait(
        Topics.AUDIO_CLIPS,
        new AudioClip(
            "clip",
            "North",
            "ch70",
            156_525,
            Origin.LIVE,
            now,
            now.plusSeconds(2),
            List.of(call.receptions().get(0).id()),
            Base64.getEncoder().encodeToString(new byte[] {'R', 'I', 'F', 'F'})));

    List<JsonNode> clips =
        await()
            .until(
                () -> api.items("/api/v1/calls/" + call.id() + "/audio"),
                found -> !found.isEmpty());

    assertThat(api.get(clips.get(0).path("url").asString()))
        .isEqualTo(new ApiClient.Reply(200, "RIFF"));
  }

  @Test
  void retentionSparesDistressCalls() throws Exception {
    Instant old = now.minus(Duration.ofDays(401));
    store(
        TestCalls.record("old-alert", 1, TestCalls.alert("232500001"), Origin.LIVE, "Old", old),
        TestCalls.record(
            "old-test", 1, TestCalls.test("232500001", "002320001"), Origin.LIVE, "Old", old),
        TestCalls.record(
            "recent-test",
            1,
            TestCalls.test("232500001", "002320001"),
            Origin.LIVE,
            "Old",
            old.plus(Duration.ofDays(2))));

    service.getBean(Expiry.class).run();

    assertThat(ids("site=Old")).containsExactly("recent-test", "old-alert");
  }

  @Test
  void aRequestWithoutTheFrontDoorsWordIsRefused() throws Exception {
    String forged =
        new CallerTokens("another-secret-0123456789-0123456789")
            .issue(new Caller("admin", Role.ADMINISTRATOR, true));

    assertThat(new ApiClient(api.base(), "").get("/api/v1/calls").status()).isEqualTo(401);
    assertThat(new ApiClient(api.base(), forged).get("/api/v1/calls").status()).isEqualTo(401);
  }

  private static void store(CallRecord... calls) {
    Publisher.await(Arrays.stream(calls).map(call -> kafka.send(Topics.DSC_CALLS, call)).toList());
    await().until(() -> api.get("/api/v1/calls/" + calls[calls.length - 1].id()).status() == 200);
  }

  private static List<String> ids(String query) throws Exception {
    return api.items("/api/v1/calls?" + query).stream()
        .map(call -> call.path("id").asString())
        .toList();
  }

  private static List<String> sitesOf(String mmsi) throws Exception {
    return api.items("/api/v1/calls?mmsi=" + mmsi).stream()
        .flatMap(call -> call.path("receptions").valueStream())
        .map(copy -> copy.path("site").asString())
        .toList();
  }
}
