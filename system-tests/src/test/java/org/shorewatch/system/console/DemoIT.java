package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.system.harness.Console;
import org.shorewatch.system.harness.RunningPlatform;
import tools.jackson.databind.JsonNode;

/** An operator answers the demo's ships, over modulated audio in both directions. */
class DemoIT {
  private static final Duration ATTEMPT_EVERY = Duration.ofSeconds(10);
  private static final String DRILL =
      """
      mmsi: 002329991
      attempt-every: 10s
      sites:
        - {name: Rame Head, position: {lat: 50.32, lon: -4.22}, antenna-m: 130}
      stations:
        - name: Morwenna
          mmsi: 235998001
          position: {lat: 50.11, lon: -4.31}
          does:
            - {at: 2s, send: alert, nature: flooding}
        - name: Channel Trader
          mmsi: 244999011
          equipment: class-a
          position: {lat: 50.15, lon: -4.25}
      """;

  @Test
  void anAcknowledgementReachesTheShipWhichStopsRepeating(@TempDir Path folder) throws Exception {
    Path drill = Files.writeString(folder.resolve("drill.yml"), DRILL);
    try (RunningPlatform demo = RunningPlatform.drill(drill);
        Console console = Console.of(demo)) {
      assertThat(console.alarm("Distress alarm")).containsText("Morwenna");
      assertThat(console.alarm("Distress alarm")).containsText("Simulated");
      console.button("Silence S").click();
      console.region("Open incidents").getByText("Morwenna").click();

      console.button("Acknowledge…").dblclick();

      Locator draft = console.region("Call to be sent");
      assertThat(draft).containsText("Distress acknowledgement from");
      assertThat(draft).containsText("for Morwenna 235998001: flooding");
      assertThat(console.button("Transmit")).isEnabled();
      assertThat(console.accessibilityViolations()).isEmpty();
      assertThat(demo.api().items("/api/v1/transmissions"))
          .extracting(call -> call.path("state").asString())
          .containsOnly("draft");

      // She is seen to repeat, and is answered just after: a radio is deaf while it sends.
      awaitTheEndOfAnotherAttempt(demo);
      console.button("Transmit").click();

      assertThat(console.field("Our calls")).containsText("Heard back");
      assertThat(console.page().locator(".case-header")).containsText("Acknowledged");
      await().until(() -> demo.log().contains("heard the acknowledgement from 002329991"));
      Instant answeredAt = Instant.now();

      draftsARelayByHand(console);
      asksAnotherShipForItsPosition(console);
      draftsEveryOtherType(console);
      await()
          .during(ATTEMPT_EVERY.multipliedBy(2))
          .untilAsserted(() -> assertThat(lastAlertAt(demo)).isBefore(answeredAt));
      assertThat(console.alarm("Distress alarm")).isHidden();
    }
  }

  private static void awaitTheEndOfAnotherAttempt(RunningPlatform demo) throws Exception {
    Instant before = lastAlertAt(demo);
    await().until(() -> lastAlertAt(demo).isAfter(before.plus(ATTEMPT_EVERY.dividedBy(2))));
    Instant attemptEnds = Instant.now().plusMillis(2500);
    await().until(() -> Instant.now().isAfter(attemptEnds));
  }

  private static void draftsARelayByHand(Console console) {
    console.button("Relay by hand…").click();
    console.field("Position").fill("50 07N 4 19W");
    console.button("Review…").click();

    assertThat(console.region("Call to be sent"))
        .containsText("for Morwenna 235998001: flooding, 50°07");
    console.button("Discard").click();
    assertThat(console.field("Position")).hasValue("50 07N 4 19W");
  }

  private static void asksAnotherShipForItsPosition(Console console) {
    console.link("Send").click();
    console.field("Type of call").selectOption("position-request");
    console.field("To (MMSI)").fill("244999011");
    console.button("Review…").click();
    console.button("Transmit").click();

    assertThat(console.region("Sent")).containsText("Position reply from Channel Trader");
  }

  private static void draftsEveryOtherType(Console console) {
    String to = "To (MMSI)";
    String channel = "Working channel";
    Map<String, Map<String, String>> forms =
        Map.of(
            "individual", Map.of(to, "244999011", channel, "67"),
            "individual-ack", Map.of(to, "244999011", channel, "67"),
            "individual-refusal", Map.of(to, "244999011"),
            "group", Map.of(to, "023299901", channel, "67"),
            "all-ships", Map.of(channel, "67"),
            "area",
                Map.of(
                    "North edge (°, south is −)",
                    "51",
                    "West edge (°, west is −)",
                    "-5",
                    "Height (°)",
                    "2",
                    "Width (°)",
                    "3",
                    channel,
                    "67"),
            "poll", Map.of(to, "244999011"),
            "test", Map.of(to, "244999011"),
            "test-ack", Map.of(to, "244999011"));
    forms.forEach(
        (type, fields) -> {
          console.field("Type of call").selectOption(type);
          fields.forEach((label, value) -> console.field(label).fill(value));
          console.button("Review…").click();
          assertThat(console.region("Call to be sent")).containsText(fields.getOrDefault(to, "67"));
          console.button("Discard").click();
        });
  }

  private static Instant lastAlertAt(RunningPlatform demo) throws Exception {
    List<JsonNode> alerts = demo.api().items("/api/v1/calls?type=distress-alert");
    return alerts.stream()
        .map(call -> Instant.parse(call.path("lastHeardAt").asString()))
        .max(Instant::compareTo)
        .orElseThrow();
  }
}
