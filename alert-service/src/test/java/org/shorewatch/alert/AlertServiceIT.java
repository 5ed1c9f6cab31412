package org.shorewatch.alert;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.messaging.DeadLetter;
import org.shorewatch.messaging.Hmac;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.ServiceApplication;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.CallerTokens;
import org.shorewatch.service.access.Role;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestCalls;
import org.shorewatch.testing.TestServers;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

class AlertServiceIT {
  private static final String SECRET = "sixteen-or-more-characters";

  private final Publisher kafka = TestServers.publisher();
  private ConfigurableApplicationContext service;

  AlertServiceIT() throws Exception {}

  @AfterEach
  void stop() {
    service.close();
  }

  @Test
  void anAlarmSoundsAndIsSilencedWithoutTheDatabaseAndTheRecordCatchesUp() throws Exception {
    start(
        Map.of(
            "spring.datasource.url",
            "jdbc:postgresql://127.0.0.1:" + FreePort.any() + "/absent",
            "spring.datasource.hikari.connection-timeout",
            250));
    kafka.sendAndWait(
        Topics.DSC_URGENT, TestCalls.record(TestCalls.alert("232100001"), "North", Instant.now()));
    AlarmRecord alarm = awaitAlarm(found -> "232100001".equals(found.casualty()));
    String silence = "/api/v1/alarms/" + alarm.id() + "/silence";

    assertThat(alarm.state()).isEqualTo(AlarmRecord.State.SOUNDING);
    assertThat(as(Role.VIEWER).post(silence, Map.of()).status()).isEqualTo(403);
    assertThat(as(Role.OPERATOR).post(silence, Map.of()).json().path("state").asString())
        .isEqualTo("silenced");
    assertThat(as(Role.ADMINISTRATOR).post(silence, Map.of()).json().path("silencedBy").asString())
        .isEqualTo("operator");

    stop();
    start(Map.of());
    assertThat(awaitAlarm(found -> found.id().equals(alarm.id())).silencedBy())
        .isEqualTo("operator");
    await()
        .until(
            () ->
                service
                        .getBean(JdbcClient.class)
                        .sql("select 1 from alarms where silenced and id = ?")
                        .param(alarm.id())
                        .query()
                        .listOfRows()
                        .size()
                    == 1);
  }

  @Test
  void urgencyRequestsAndDeadLettersAlarmOnceEach() throws Exception {
    start(Map.of());
    Symbols panPan = Symbols.of(116, 110, 0, 23, 20, 1, 10, 100, 126, 90, 0, 16, 90, 0, 16, 127);
    var request =
        new AlarmRequest(
            "navtex/one",
            AlarmPriority.SEARCH_AND_RESCUE,
            "NAVTEX SD01",
            "Overdue yacht",
            Origin.LIVE,
            Instant.now(),
            null,
            "one");
    for (int i = 0; i < 3; i++) {
      kafka.sendAndWait(Topics.DSC_URGENT, TestCalls.record(panPan, "Site " + i, Instant.now()));
      kafka.sendAndWait(Topics.ALARM_REQUESTS, request);
      kafka.sendAndWait(
          Topics.DEAD_LETTERS,
          new DeadLetter("dsc.bursts", 0, i, "decoder", "it is malformed", Instant.now(), ""));
    }

    awaitAlarm(alarm -> alarm.sites().contains("Site 2"));
    awaitAlarm(alarm -> alarm.detail().contains("offset 2"));
    awaitAlarm(alarm -> "one".equals(alarm.navtexMessageId()));
    assertThat(alarms())
        .map(AlarmRecord::title)
        .containsOnlyOnce(
            "Urgency call from 002320011", "NAVTEX SD01", "Unusable record on dsc.bursts");
  }

  @Test
  void aReceiverIsRememberedAcrossARestartUntilItIsRetired() throws Exception {
    var saved = TestServers.recordsOf(Topics.RECEIVERS);
    start(Map.of());
    kafka.sendAndWait(
        Topics.RECEIVER_STATUS,
        ReceiverStatus.working(
            "Headland", "mf", 2187.5, Origin.LIVE, Instant.now(), null, null, false));
    await().until(() -> !saved.isEmpty());
    stop();
    start(Map.of());
    String receiver =
        "/api/v1/receivers/"
            + as(Role.VIEWER).items("/api/v1/receivers").get(0).path("id").asString();

    assertThat(as(Role.OPERATOR).send("DELETE", receiver, Map.of()).status()).isEqualTo(403);
    assertThat(as(Role.ADMINISTRATOR).send("DELETE", receiver, Map.of()).status()).isEqualTo(204);
    await().until(() -> as(Role.VIEWER).items("/api/v1/receivers").isEmpty());
  }

  @Test
  void aWebhookIsSignedAndRetriedAndAnUnansweredAlarmEscalatesByMail() throws Exception {
    List<String> taken = new CopyOnWriteArrayList<>();
    List<String> refused = new CopyOnWriteArrayList<>();
    HttpServer hook =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    hook.createContext(
        "/",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          String signed =
              exchange.getRequestHeaders().getFirst("Shorewatch-Timestamp") + "." + body;
          boolean genuine =
              ("sha256=" + Hmac.hex(SECRET, signed.getBytes(UTF_8)))
                  .equals(exchange.getRequestHeaders().getFirst("Shorewatch-Signature"));
          boolean take = genuine && !refused.isEmpty();
          (take ? taken : refused).add(Json.MAPPER.readTree(body).path("id").asString());
          exchange.sendResponseHeaders(take ? 204 : 503, -1);
          exchange.close();
        });
    hook.start();
    var mail =
        new GreenMail(new ServerSetup(FreePort.any(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
    mail.getSmtp().getServerSetup().setServerStartupTimeout(60_000);
    mail.start();
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "shorewatch.outputs.pager.url",
                    "http://127.0.0.1:" + hook.getAddress().getPort() + "/",
                "shorewatch.outputs.pager.secret", SECRET,
                "shorewatch.outputs.pager.origins", "simulated",
                "shorewatch.outputs.pager.events", "raised",
                "shorewatch.outputs.chief.from", "watch@example.org",
                "shorewatch.outputs.chief.to", "chief@example.org",
                "shorewatch.outputs.chief.origins", "simulated",
                "shorewatch.outputs.chief.events", "escalated"));
    settings.putAll(
        Map.of(
            "spring.mail.host",
            "127.0.0.1",
            "spring.mail.port",
            mail.getSmtp().getPort(),
            "shorewatch.escalate-after",
            "1s"));
    try {
      var deliveries = TestServers.recordsOf(Topics.ALARM_DELIVERIES);
      start(settings);
      kafka.sendAndWait(Topics.ALARM_REQUESTS, request("first", "Yacht\r\nBcc: other@example.org"));
      await().until(() -> deliveries.size() == 2);

      stop();
      start(settings);
      kafka.sendAndWait(Topics.ALARM_REQUESTS, request("second", "Dinghy"));
      await().until(() -> deliveries.size() >= 4);

      assertThat(taken).hasSize(2).doesNotHaveDuplicates().containsAll(refused);
      assertThat(Arrays.asList(mail.getReceivedMessages()))
          .map(message -> message.getSubject())
          .containsExactly(
              "[SIMULATED] UNANSWERED: Yacht Bcc: other@example.org",
              "[SIMULATED] UNANSWERED: Dinghy");
    } finally {
      mail.stop();
      hook.stop(0);
    }
  }

  @Test
  void aChartSystemGetsEachLiveCallOnce() throws Exception {
    int port = FreePort.any();
    start(Map.of("shorewatch.nmea.port", port));
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), port);
        var lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))) {
      socket.setSoTimeout(60_000);
      await()
          .until(
              () -> {
                kafka.sendAndWait(
                    Topics.DSC_CALLS,
                    TestCalls.record(
                        TestCalls.test("232000009", "002320001"), "North", Instant.now()));
                return lines.ready();
              });
      kafka.sendAndWait(
          Topics.DSC_CALLS,
          TestCalls.record(
              "call", 1, TestCalls.alert("232200001"), Origin.SIMULATED, "North", Instant.now()));
      for (int revision = 2; revision < 5; revision++) {
        kafka.sendAndWait(
            Topics.DSC_CALLS,
            TestCalls.record(
                "call",
                revision,
                TestCalls.alert(revision < 4 ? "232200002" : "232200003"),
                Origin.LIVE,
                "North",
                Instant.now()));
      }

      assertThat(lines.lines().filter(line -> !line.contains("232000009")).limit(2).toList())
          .satisfiesExactly(
              line -> assertThat(line).startsWith("$CDDSC,12,2322000020,12,05,00,1501500330,1200,"),
              line -> assertThat(line).startsWith("$CDDSC,12,2322000030,"));
    }
  }

  private static AlarmRequest request(String subject, String title) {
    return new AlarmRequest(
        subject,
        AlarmPriority.SEARCH_AND_RESCUE,
        title,
        "Overdue",
        Origin.SIMULATED,
        Instant.now(),
        null,
        null);
  }

  private void start(Map<String, Object> extra) throws Exception {
    Map<String, Object> settings = new HashMap<>(TestServers.serviceSettings());
    settings.putAll(extra);
    service = AlertService.APPLICATION.run(settings);
    await().until(() -> as(Role.VIEWER).get("/actuator/health/readiness").status() == 200);
  }

  private ApiClient as(Role role) {
    return new ApiClient(
        URI.create("http://127.0.0.1:" + ServiceApplication.portOf(service)),
        new CallerTokens(TestServers.SECRET).issue(new Caller(Json.name(role), role, false)));
  }

  private List<AlarmRecord> alarms() throws Exception {
    return as(Role.VIEWER).items("/api/v1/alarms").stream()
        .map(alarm -> Json.MAPPER.treeToValue(alarm, AlarmRecord.class))
        .toList();
  }

  private AlarmRecord awaitAlarm(Predicate<AlarmRecord> wanted) {
    return await()
        .until(() -> alarms().stream().filter(wanted).findAny(), Optional::isPresent)
        .orElseThrow();
  }
}
