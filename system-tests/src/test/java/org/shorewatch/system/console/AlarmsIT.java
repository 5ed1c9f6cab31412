package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shorewatch.embedded.Relay;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.radio.ReportedCallRecord;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.Channel;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Message;
import org.shorewatch.protocol.dsc.call.Remark;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.system.harness.Console;
import org.shorewatch.testing.TestCalls;

class AlarmsIT extends OnSharedPlatform {
  @Test
  void anAlarmSoundsOnTwoConsolesAndOneKeySilencesBothByName() throws Exception {
    addUser("middle", "operator");
    addUser("wall", "viewer");
    try (Console operator = new Console(platform.address()).signIn("middle", PASSWORD);
        Console wall = new Console(platform.address()).signIn("wall", PASSWORD)) {
      operator.link("Statistics").click();
      onAir(urgency("232700002"));
      assertThat(operator.alarm("Urgency alarm")).containsText("232700002");
      operator.hear(2200);

      onAir(TestCalls.alert("232700001"));

      for (Console console : List.of(operator, wall)) {
        for (String text : List.of("232700001", "Sinking", "50°15'N 003°30'W", "channel 16")) {
          assertThat(console.alarm("Distress alarm")).containsText(text);
        }
        assertThat(console.page()).hasTitle("⚠ DISTRESS – Shorewatch");
        console.hear(DISTRESS_HZ);
      }
      assertThat(wall.button("Silence S")).isHidden();

      operator.page().keyboard().press("s");

      for (Console console : List.of(operator, wall)) {
        assertThat(console.region("Sounding alarms")).containsText("Silenced by middle");
        assertThat(console.alarm("Distress alarm")).isHidden();
        assertThat(console.alarm("Urgency alarm")).isVisible();
      }
      wall.hear(2200);
      assertThat(wall.region("Silenced alarms").locator("li").filter(having("232700001")))
          .containsText("Silenced by middle");
    }
  }

  @Test
  void aConsoleThatGoesStaleAlarmsWithinTenSecondsAndCatchesUp() throws Exception {
    try (var link = Relay.to(platform.address());
        Console console =
            new Console(link.httpAddress()).signIn("admin", platform.adminPassword())) {
      onAir(urgency("232700012"));
      assertThat(console.alarm("Urgency alarm")).isVisible();

      link.set(Relay.State.SILENT);

      assertThat(console.alarm("Not watching"))
          .containsText(
              "Connection lost", new LocatorAssertions.ContainsTextOptions().setTimeout(10_000));
      console.button("Silence S").click();
      assertThat(console.region("Sounding alarms")).containsText("Quiet on this console only");
      console.hear(WATCH_LOST_HZ);

      silenceAll();
      onAir(TestCalls.alert("232700011"));
      await().until(() -> !platform.api().items("/api/v1/incidents?casualty=232700011").isEmpty());
      assertThat(console.alarm("Distress alarm")).isHidden();

      link.set(Relay.State.OPEN);

      assertThat(console.alarm("Distress alarm")).containsText("232700011");
      assertThat(console.alarm("Not watching")).isHidden();
      assertThat(console.region("Sounding alarms")).not().containsText("Urgency call");
      assertThat(console.region("Open incidents")).containsText("232700011");
      assertThat(console.region("Traffic")).containsText("Distress alert from 232700011");
      console.hear(DISTRESS_HZ);
    }
  }

  @Test
  void blockedSoundIsSaidUntilAClickAllowsIt() throws Exception {
    try (Console console = Console.of(platform)) {
      onAir(TestCalls.alert("232700021"));
      // Any question put to the page counts as a gesture, so none is asked until it has started.
      console.newTab("about:blank");
      console
          .page()
          .waitForResponse("**/api/v1/events*", () -> console.page().navigate("/account"));
      Locator warning = console.page().getByText("Sound is blocked");

      assertThat(warning).isVisible();
      assertThat(console.alarm("Distress alarm")).isVisible();
      assertThat(console.accessibilityViolations()).isEmpty();

      warning.click();

      assertThat(warning).isHidden();
      console.hear(DISTRESS_HZ);
    }
  }

  @Test
  void aDamagedAlertFromABacklogShowsItsLostDigitsAndItsTrueAge() throws Exception {
    List<Integer> symbols = new ArrayList<>(TestCalls.alert("244700031").toList());
    symbols.set(2, null);
    symbols.set(9, null);
    Instant heardAt = Instant.now().minus(Duration.ofMinutes(130));
    try (Console console = Console.of(platform)) {
      air.sendAndWait(
          Topics.DSC_REPORTED,
          new ReportedCallRecord(
              "late", "Skerry", "radio", 156_525, Origin.LIVE, heardAt, symbols, List.of(), false));

      Locator alarm = console.alarm("Distress alarm");
      assertThat(alarm).containsText("24??00031");
      assertThat(alarm).containsText("Doubtful");
      assertThat(alarm).containsText(Pattern.compile("Late: heard 2 h 1\\d min ago"));
      assertThat(alarm).containsText(heardAt.toString().substring(11, 19) + " UTC");
      assertThat(alarm.locator("mark")).hasCount(4);

      console.region("Traffic").getByText("24??00031").click();

      assertThat(console.field("Symbols")).containsText("Sender24??000310");
    }
  }

  private static Locator.FilterOptions having(String text) {
    return new Locator.FilterOptions().setHasText(text);
  }

  private static Symbols urgency(String from) {
    return CallEncoder.encode(
        new Call.Announcement(
            new Address.AllShips(),
            Category.URGENCY,
            Identity.of(from),
            Telecommand.VHF_TELEPHONY,
            Remark.NONE,
            new Message.Channels(new Channel.Vhf(16), null)));
  }
}
