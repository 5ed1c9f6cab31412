package org.shorewatch.system.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.system.harness.RunningPlatform;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestCalls;
import tools.jackson.databind.JsonNode;

/** Tests of the console that start, and leave, the shared platform with nothing sounding. */
abstract class OnSharedPlatform {
  static final String PASSWORD = "a long enough phrase";
  static final Integer[] DISTRESS_HZ = {2200, 1300};
  static final Integer[] WATCH_LOST_HZ = {900, 700, 400};

  static RunningPlatform platform;
  static Publisher air;

  @BeforeAll
  static void connect() throws Exception {
    platform = RunningPlatform.shared();
    air = new Publisher(platform.kafka());
  }

  @AfterAll
  static void disconnect() {
    air.close();
  }

  @BeforeEach
  @AfterEach
  void silenceAll() throws Exception {
    for (JsonNode alarm : platform.api().items("/api/v1/alarms?state=sounding&limit=500")) {
      platform.api().post("/api/v1/alarms/" + alarm.path("id").asString() + "/silence", Map.of());
    }
  }

  static void addUser(String name, String role) throws Exception {
    ApiClient.Reply reply =
        platform
            .api()
            .post("/api/v1/users", Map.of("name", name, "password", PASSWORD, "role", role));
    assertThat(reply.status()).as(reply.text()).isEqualTo(201);
  }

  /** As a site's edge would report it. */
  static void onAir(Symbols call) {
    air.sendAndWait(Topics.DSC_BURSTS, TestCalls.burst(call, "Skerry", Instant.now(), Origin.LIVE));
  }

  static void onAir(String navtexId, String text) {
    air.sendAndWait(
        Topics.NAVTEX_TEXTS,
        new NavtexText(
            ContentId.of(text),
            "Skerry",
            "nrx",
            518,
            Origin.LIVE,
            Instant.now(),
            navtexId,
            text,
            true));
  }
}
