package org.shorewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.Coordinates;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.FixTime;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.system.harness.RunningPlatform;
import org.shorewatch.testing.ApiClient;
import tools.jackson.databind.JsonNode;

/** One alert and 200 relays from 50 ships on 3 frequencies, amid 1,000 tests, from soft bits on. */
class RelayStormIT {
  private static final String CASUALTY = "636999001";
  private static final String SITE = "storm-site";
  private static final List<Double> KHZ = List.of(8414.5, 12577.0, 16804.5);
  private static final DistressInfo FIRE =
      new DistressInfo(
          Nature.named("fire"),
          Coordinates.of(new Position(-31.5, 62.25)),
          FixTime.of(LocalTime.of(4, 10)),
          Telecommand.SSB_TELEPHONY);

  @Test
  void makesOneIncidentAndOneDistressAlarm() throws Exception {
    RunningPlatform platform = RunningPlatform.shared();
    ApiClient api = platform.api();
    List<Call> calls = new ArrayList<>();
    // Each ship calls four coast stations; every fifth ship did not catch the casualty's MMSI.
    for (int i = 0; i < 200; i++) {
      Identity casualty = i % 5 == 0 ? null : Identity.of(CASUALTY);
      calls.add(
          new DistressCall.Relay(new Address.Station(coast(i / 50)), ship(i % 50), casualty, FIRE));
    }
    IntStream.range(0, 1000)
        .forEach(i -> calls.add(Call.Enquiry.of(Call.Enquiry.Subject.TEST, coast(0), ship(i))));
    Collections.shuffle(calls, new Random(2));
    calls.add(0, new DistressCall.Alert(Identity.of(CASUALTY), FIRE));

    // As a site's backlog: 9 s apart on each frequency, so that no two overlap.
    Instant first = Instant.now().minusSeconds(3L * calls.size());
    try (Publisher publisher = new Publisher(platform.kafka())) {
      List<CompletableFuture<Void>> sends = new ArrayList<>();
      for (int i = 0; i < calls.size(); i++) {
        sends.add(
            publisher.send(Topics.DSC_BURSTS, burst(i, calls.get(i), first.plusSeconds(3L * i))));
      }
      Publisher.await(sends);
    }

    await()
        .atMost(Duration.ofMinutes(4))
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () ->
                ours(api, "incidents").stream()
                        .mapToInt(incident -> incident.path("callIds").size())
                        .sum()
                    == 201);
    List<JsonNode> incidents = ours(api, "incidents");
    assertThat(incidents).hasSize(1);
    assertThat(incidents.get(0).path("casualty").asString()).isEqualTo(CASUALTY);
    assertThat(incidents.get(0).path("frequenciesKhz")).hasSize(3);

    // The alarms have seen every relay once one of them has heard the last.
    JsonNode lastHeardAt = incidents.get(0).path("lastHeardAt");
    await()
        .until(
            () ->
                ours(api, "alarms").stream()
                    .anyMatch(
                        alarm ->
                            alarm.path("lastHeardAt").equals(lastHeardAt)
                                && alarm.hasNonNull("incidentId")));
    assertThat(ours(api, "alarms"))
        .extracting(alarm -> alarm.path("priority").asString())
        .containsExactly("distress");
    await().until(() -> countTests(api) == 1000);
    standDown(api, incidents.get(0).path("id").asString());
  }

  /** Leaves the shared platform quiet. */
  private static void standDown(ApiClient api, String id) throws Exception {
    String path = "/api/v1/incidents/" + id;
    int version = api.get(path).json().at("/incident/version").asInt();
    assertThat(api.post(path + "/close", Map.of("version", version, "outcome", "test")).status())
        .isEqualTo(200);
    for (JsonNode alarm : api.items("/api/v1/alarms?limit=500")) {
      if (alarm.path("incidentId").asString("").equals(id)) {
        api.post("/api/v1/alarms/" + alarm.path("id").asString() + "/silence", Map.of());
      }
    }
  }

  private static List<JsonNode> ours(ApiClient api, String list) throws Exception {
    return api.items("/api/v1/" + list + "?limit=500").stream()
        .filter(item -> item.path("sites").toString().contains(SITE))
        .toList();
  }

  private static int countTests(ApiClient api) throws Exception {
    int count = 0;
    for (String cursor = ""; cursor != null; ) {
      JsonNode page =
          api.get("/api/v1/calls?type=test&limit=500&site=" + SITE + "&cursor=" + cursor).json();
      count += page.path("items").size();
      cursor = page.path("next").isNull() ? null : page.path("next").asString();
    }
    return count;
  }

  private static BitsRecord burst(int number, Call call, Instant heardAt) {
    boolean[] bits = Framing.bits(CallEncoder.encode(call), Symbols.NONE, 0);
    float[] llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = bits[i] ? 8 : -8;
    }
    return new BitsRecord(
        "storm-" + number,
        SITE,
        "hf",
        KHZ.get(number % 3),
        Origin.SIMULATED,
        heardAt,
        15,
        0,
        SoftBits.of(llrs));
  }

  private static Identity ship(int number) {
    return Identity.of(Integer.toString(538_990_000 + number));
  }

  private static Identity coast(int number) {
    return Identity.of("00503999" + number);
  }
}
