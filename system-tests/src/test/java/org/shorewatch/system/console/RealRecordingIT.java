package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorewatch.system.harness.Console;
import org.shorewatch.system.harness.RunningPlatform;
import org.shorewatch.testing.TestData;
import tools.jackson.databind.JsonNode;

/** Off-air audio, through every part of the platform, to the operator's eyes and ears. */
class RealRecordingIT {
  private static final double CHANNEL_70 = 156_525;
  private static final String CASUALTY = "232010557";
  private static final String POSITION = "50°27.6490'N 003°31.5380'W";

  @Test
  void aRelayAlarmsUntilSilencedEndsAcknowledgedAndSurvivesAKill() throws Exception {
    Path relay = TestData.vhfClip("1784379689962");
    Path acknowledgement = TestData.vhfClip("1784388235924");
    try (RunningPlatform platform = RunningPlatform.up();
        Console console = Console.of(platform)) {
      Locator alarm = console.alarm("Distress alarm");
      assertThat(console.region("Open incidents")).containsText("No open incidents");
      console.hear();
      console.page().evaluate("window.sameLoad = true");

      platform.replay("Berry Head", CHANNEL_70, relay);
      platform.replay("Start Point", CHANNEL_70, relay);

      assertThat(alarm).containsText(CASUALTY);
      assertThat(alarm).containsText(POSITION);
      assertThat(alarm).containsText("Replayed");
      console.hear(OnSharedPlatform.DISTRESS_HZ);

      platform.replay("Berry Head", CHANNEL_70, acknowledgement);

      assertRecorded(platform, console);
      assertThat(alarm).containsText("acknowledged");
      console.hear(OnSharedPlatform.DISTRESS_HZ);
      assertThat(console.page().evaluate("window.sameLoad")).isEqualTo(true);

      console.button("Silence S").click();

      assertThat(alarm).isHidden();
      console.hear();

      platform.kill();
      assertThat(console.alarm("Not watching")).containsText("Connection lost");
      platform.start();
      assertThat(console.alarm("Not watching")).isHidden();
      console.showLand();

      assertRecorded(platform, console);
      assertThat(console.region("Silenced alarms")).containsText("Silenced by admin");
      assertThat(platform.api().items("/api/v1/alarms?priority=distress"))
          .extracting(found -> found.path("state").asString())
          .containsExactly("silenced");
      assertThat(alarm).isHidden();

      playsTheRelayFromItsIncident(console);
    }
  }

  private static void assertRecorded(RunningPlatform platform, Console console) {
    await()
        .untilAsserted(
            () -> {
              List<JsonNode> relays = platform.api().items("/api/v1/calls?type=distress-relay");
              assertThat(relays).hasSize(1);
              assertThat(relays.get(0).path("receptions").findValuesAsString("site"))
                  .containsExactlyInAnyOrder("Berry Head", "Start Point");
              assertThat(platform.api().items("/api/v1/incidents"))
                  .map(
                      incident ->
                          List.of("casualty", "positionText", "state").stream()
                              .map(field -> incident.path(field).asString())
                              .toList())
                  .containsExactly(List.of(CASUALTY, POSITION, "acknowledged"));
            });
    Locator incident = console.region("Open incidents").locator("li");
    assertThat(incident).hasCount(1);
    for (String text : List.of(CASUALTY, POSITION, "Acknowledged", "Replayed")) {
      assertThat(incident).containsText(text);
    }
    assertThat(console.region("Traffic")).containsText("Distress relay from 002320011");
    assertThat(console.region("Chart")).containsText(CASUALTY + " REPLAYED");
  }

  private static void playsTheRelayFromItsIncident(Console console) {
    console.region("Open incidents").getByText(CASUALTY).click();
    console.button("Play audio").last().click();

    console.page().waitForFunction("() => document.querySelector('audio')?.currentTime > 0.2");
    assertThat(console.field("Recording").locator("option")).hasCount(2);
  }
}
