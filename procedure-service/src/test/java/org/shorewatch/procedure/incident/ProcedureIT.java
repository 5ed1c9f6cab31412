package org.shorewatch.procedure.incident;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.shorewatch.procedure.Heard.NOON;
import static org.shorewatch.procedure.Heard.NOWHERE;
import static org.shorewatch.procedure.Heard.US;
import static org.shorewatch.procedure.Heard.ack;
import static org.shorewatch.procedure.Heard.alert;
import static org.shorewatch.procedure.Heard.info;
import static org.shorewatch.procedure.Heard.station;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.procedure.Heard;
import org.shorewatch.procedure.ProcedureService;
import org.shorewatch.procedure.RandomTraffic;
import org.shorewatch.procedure.change.Turns;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.CallerTokens;
import org.shorewatch.service.access.Role;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.ApiClient.Reply;
import org.shorewatch.testing.TestServers;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** The service on real Kafka and PostgreSQL. Each test has casualties of its own. */
class ProcedureIT {
  private static ConfigurableApplicationContext service;
  private static List<TransmitOrder> orders;

  @BeforeAll
  static void start() throws Exception {
    Map<String, Object> settings = new HashMap<>(TestServers.serviceSettings());
    settings.put("shorewatch.station.mmsis", US);
    settings.put("shorewatch.station.answer-tests", true);
    service = ProcedureService.APPLICATION.run(settings);
    orders = TestServers.recordsOf(Topics.TRANSMIT_ORDERS);
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void aCaseRunsFromAlertToClosure() throws Exception {
    List<IncidentRecord> published = TestServers.recordsOf(Topics.INCIDENTS);
    transmitterOnAir();
    hear(alert("235999001", NOWHERE).at(Instant.now().minusSeconds(5)));
    String id = incidentOf("235999001").path("id").asString();
    String path = "/api/v1/incidents/" + id;
    Map<String, String> ack = Map.of("type", "distress-ack", "incidentId", id);

    assertThat(as("a", Role.OPERATOR, false).post("/api/v1/transmissions", ack).status())
        .isEqualTo(403);
    String ours = operator("a").post("/api/v1/transmissions", ack).json().path("id").asString();
    String theirs = operator("b").post("/api/v1/transmissions", ack).json().path("id").asString();
    assertThat(operator("a").post("/api/v1/transmissions/" + ours + "/confirm", "").status())
        .isEqualTo(200);
    Reply second = operator("b").post("/api/v1/transmissions/" + theirs + "/confirm", "");
    assertThat(second.status()).isEqualTo(409);
    assertThat(second.text()).contains("Ordered from Rame on channel 70", "(a)");

    await().until(() -> orders.stream().anyMatch(order -> order.id().startsWith(ours)));
    TestServers.publisher()
        .sendAndWait(
            Topics.TRANSMIT_REPORTS, new TransmitReport(ours + "-1", "Rame", Instant.now(), null));
    await().until(() -> incidentOf("235999001").path("state").asString().equals("acknowledged"));
    operator("b").post(path + "/notes", Map.of("text", "Under tow"));
    JsonNode closed =
        operator("a")
            .post(
                path + "/close", Map.of("version", version("235999001"), "outcome", "handed-over"))
            .json();

    assertThat(
            closed
                .path("timeline")
                .valueStream()
                .map(e -> e.path("kind").asString() + " " + e.path("by").asString("")))
        .containsExactly(
            "call ", "transmission a", "transmission ", "action ", "note b", "action a");
    assertThat(closed.at("/incident/probableArea")).isNotEmpty();
    assertThat(operator("a").items("/api/v1/incidents?state=closed&since=2020-01-01"))
        .extracting(i -> i.path("id").asString())
        .contains(id);
    assertThat(operator("a").items("/api/v1/transmissions?incidentId=" + id)).hasSize(2);
    await()
        .until(() -> published.stream().anyMatch(r -> r.id().equals(id) && r.closedAt() != null));
    assertThat(orders).noneMatch(order -> order.id().startsWith(theirs));
  }

  @Test
  void ofOperatorsActingAtOnceExactlyOneSucceeds() throws Exception {
    hear(alert("235999002", NOWHERE).at(Instant.now()));
    String path = "/api/v1/incidents/" + incidentOf("235999002").path("id").asString() + "/owner";
    assertThat(operator("a").post(path, Map.of("owner", "a")).text())
        .contains("'version' is required");
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<Integer>> statuses =
        threads.invokeAll(
            Stream.of("a", "b", "c", "d")
                .<Callable<Integer>>map(
                    name ->
                        () ->
                            operator(name).post(path, Map.of("version", 0, "owner", name)).status())
                .toList());
    threads.shutdown();
    assertThat(statuses).extracting(Future::get).containsExactlyInAnyOrder(200, 409, 409, 409);
  }

  @Test
  void operatorsMergeAndSplit() throws Exception {
    CallRecord second = alert("235999004", NOWHERE).at(Instant.now());
    hear(alert("235999003", NOWHERE).at(Instant.now()), second);
    String path = "/api/v1/incidents/" + incidentOf("235999003").path("id").asString();
    String other = incidentOf("235999004").path("id").asString();

    JsonNode merged =
        operator("a")
            .post(path + "/merge", Map.of("version", 0, "other", other, "otherVersion", 0))
            .json();
    assertThat(merged.at("/incident/callIds")).hasSize(2);
    assertThat(operator("a").get("/api/v1/incidents/" + other).json().at("/incident/mergedInto"))
        .isEqualTo(merged.at("/incident/id"));

    JsonNode part =
        operator("a")
            .post(path + "/split", Map.of("version", 1, "callIds", List.of(second.id())))
            .json();
    assertThat(incidentOf("235999004").path("id")).isEqualTo(part.at("/incident/id"));
    assertThat(operator("a").get(path).json().at("/incident/callIds")).hasSize(1);
  }

  @Test
  void registersAndAreasLabelAnIncidentThatIsAlreadyOpen() throws Exception {
    hear(
        alert("235999005", info("fire", new Position(10.5, 10.5), null))
            .on(8414.5)
            .at(Instant.now()));
    incidentOf("235999005");
    String vessels = "/api/v1/registers/vessels";
    assertThat(upload("POST", vessels + "/import", "MMSI;Name\n235999005;Gwylan Fôr\n").status())
        .isEqualTo(200);
    Reply bad =
        upload("POST", vessels + "/import?replace=true", "MMSI;Name\n235999006;Other\n12;X\n");
    assertThat(bad.json().at("/errors/0/line").asInt()).isEqualTo(3);
    Reply areas =
        upload(
            "PUT",
            "/api/v1/areas",
            """
        {"type":"FeatureCollection","features":[{"properties":{"name":"Next door","ours":false},
         "geometry":{"type":"Polygon","coordinates":[[[10,10],[11,10],[11,11],[10,11],[10,10]]]}}]}
        """);
    assertThat(areas.status()).as(areas.text()).isEqualTo(200);

    assertThat(incidentOf("235999005").path("casualtyName").asString()).isEqualTo("Gwylan Fôr");
    assertThat(incidentOf("235999005").at("/responsibility/name").asString())
        .isEqualTo("Next door");
    assertThat(operator("a").items(vessels + "?q=FOR")).hasSize(1);
    assertThat(operator("a").items("/api/v1/registers/lookup?mmsi=235999005,235999006"))
        .extracting(station -> station.path("name").asString(""))
        .containsExactly("Gwylan Fôr", "");
  }

  @Test
  void aTimerSurvivesARestart() throws Exception {
    List<AlarmRequest> alarms = TestServers.recordsOf(Topics.ALARM_REQUESTS);
    // Stored at once, so that the service stops in the two seconds before it is due.
    Instant heard = Instant.now().minusSeconds(58);
    service
        .getBean(Incidents.class)
        .hear(List.of(alert("235999007", NOWHERE).on(2187.5).at(heard)));
    stop();
    start();
    String id = incidentOf("235999007").path("id").asString();
    await().until(() -> alarms.stream().anyMatch(alarm -> id.equals(alarm.incidentId())));
    assertThat(alarms)
        .filteredOn(alarm -> id.equals(alarm.incidentId()))
        .extracting(AlarmRequest::title)
        .containsExactly("Acknowledge now: 235999007");
  }

  /** The service loads only the incidents that a call could touch; that must change nothing. */
  @Test
  void storedIncidentsDoNotDependOnOrderEither() throws Exception {
    Random random = new Random(3);
    for (int day = 1; day <= 8; day++) {
      Instant start = NOON.minus(Duration.ofDays(day));
      var traffic = new RandomTraffic(random, start, day % 2 == 0 ? 600 : 20_000);
      List<CallRecord> calls = traffic.calls(15).stream().map(ProcedureIT::replayed).toList();
      traffic
          .shuffledWithDuplicates(calls)
          .forEach(call -> service.getBean(Incidents.class).hear(List.of(call)));

      List<IncidentRecord> stored =
          operator("a").items("/api/v1/incidents?origin=replayed").stream()
              .map(json -> Json.MAPPER.treeToValue(json, IncidentRecord.class))
              .toList();
      assertThat(Desk.contents(stored))
          .isEqualTo(Desk.contents(new Desk().hear(calls.toArray(CallRecord[]::new)).records()));
      // In a turn, or a timer that has just loaded one would store it again.
      service
          .getBean(Turns.class)
          .run(
              () ->
                  service
                      .getBean(JdbcTemplate.class)
                      .update("delete from incidents where origin = 'replayed'"));
    }
  }

  @Test
  void trafficAloneGetsTestRepliesAndNothingElse() throws Exception {
    transmitterOnAir();
    int before = orders.size();
    hear(
        new RandomTraffic(new Random(5), Instant.now().minusSeconds(10), 10)
            .calls(150)
            .toArray(CallRecord[]::new));
    hear(
        alert("235999008", NOWHERE).origin(Origin.SELF_TEST).at(Instant.now()),
        alert("235999009", NOWHERE).at(Instant.now()));
    incidentOf("235999009");
    hear(
        new Heard(Enquiry.of(Enquiry.Subject.TEST, Identity.of(US), Identity.of("235999010")))
            .at(Instant.now()));
    await()
        .until(
            () -> orders.stream().anyMatch(order -> symbols(order).startsWith("120 23 59 99 1 0")));

    assertThat(orders.stream().skip(before).map(ProcedureIT::symbols))
        .allMatch(sent -> sent.matches("120 (\\d+ ){5}108 (\\d+ ){5}118"));
    assertThat(operator("a").items("/api/v1/incidents?casualty=235999008")).isEmpty();
  }

  /** From the format specifier to the first telecommand, read from the DX words after 20 dots. */
  private static String symbols(TransmitOrder order) {
    return Symbols.of(
            IntStream.range(1, 14)
                .map(k -> 20 + 10 * (12 + 2 * k))
                .map(
                    at ->
                        Integer.parseInt(
                            new StringBuilder(order.bits().substring(at, at + 7))
                                .reverse()
                                .toString(),
                            2))
                .toArray())
        .toString();
  }

  private static CallRecord replayed(CallRecord call) {
    return Json.read(Json.write(call).replace("\"live\"", "\"replayed\""), CallRecord.class);
  }

  private static void transmitterOnAir() throws Exception {
    TestServers.publisher()
        .sendAndWait(
            Topics.RECEIVER_STATUS,
            ReceiverStatus.working(
                "Rame",
                "vhf",
                156_525,
                Origin.LIVE,
                Instant.now(),
                new Position(50.3, -4.2),
                100.0,
                true));
    await()
        .until(() -> !operator("a").get("/api/v1/station").json().path("transmitters").isEmpty());
  }

  private static void hear(CallRecord... calls) throws Exception {
    for (CallRecord call : calls) {
      TestServers.publisher().sendAndWait(Topics.DSC_URGENT, call);
      TestServers.publisher().sendAndWait(Topics.DSC_CALLS, call);
    }
  }

  private static JsonNode incidentOf(String casualty) {
    return await()
        .until(
            () -> operator("a").items("/api/v1/incidents?casualty=" + casualty),
            found -> found.size() == 1)
        .get(0);
  }

  private static int version(String casualty) {
    return incidentOf(casualty).path("version").asInt();
  }

  private static Reply upload(String method, String path, String text) throws Exception {
    return as("root", Role.ADMINISTRATOR, false)
        .send(
            method,
            path,
            method.equals("PUT") ? "application/json" : "text/csv",
            text.getBytes(UTF_8));
  }

  private static ApiClient operator(String name) {
    return as(name, Role.OPERATOR, true);
  }

  private static ApiClient as(String name, Role role, boolean mayTransmit) {
    return new ApiClient(
        URI.create("http://127.0.0.1:" + ServiceApplication.portOf(service)),
        new CallerTokens(TestServers.SECRET).issue(new Caller(name, role, mayTransmit)));
  }
}
