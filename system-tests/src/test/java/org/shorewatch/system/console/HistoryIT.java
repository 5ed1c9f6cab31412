package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.ALERT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorewatch.system.harness.Console;
import org.shorewatch.testing.TestCalls;
import org.shorewatch.testing.TestData;

class HistoryIT extends OnSharedPlatform {
  private static final String MARKUP = "<img src=x onerror=alert(1)><blink>Tern</blink>";

  @Test
  void aSearchIsKeptInTheUrlAndExportsWhatItFound() throws Exception {
    try (Console console = Console.of(platform)) {
      onAir(TestCalls.test("232710001", "002327101"));
      onAir(TestCalls.test("232710002", "002327101"));
      Locator traffic = console.region("Traffic");
      assertThat(traffic.locator("header")).containsText("Test call from 232710002");
      assertThat(traffic.locator("td").getByText("232710001")).isHidden();
      console.field("Tests").check();
      assertThat(traffic.locator("td").getByText("232710001")).isVisible();
      await().until(() -> platform.api().items("/api/v1/calls?to=002327101").size() == 2);

      console.link("Calls").click();
      console.button("More filters").click();
      console.field("Sender").fill("12");
      console.button("Search").click();
      assertThat(console.region("Calls").getByRole(ALERT)).containsText("from");
      console.field("Sender").fill("232710001");
      console.field("Since (UTC)").fill("2020-03-01 04:30");
      console.button("Search").click();

      assertThat(console.page())
          .hasURL(platform.address() + "/calls?from=232710001&since=2020-03-01T04%3A30%3A00Z");
      console.page().reload();
      assertThat(console.region("Calls").locator("tbody tr")).hasCount(1);
      assertThat(console.field("Since (UTC)")).hasValue("2020-03-01 04:30");
      for (String format : List.of("CSV", "JSON Lines")) {
        Path export = console.page().waitForDownload(() -> console.link(format).click()).path();
        assertThat(Files.readString(export)).contains("232710001").doesNotContain("232710002");
      }

      console.link("Test call from").click();

      assertThat(console.region("Call")).containsText("Skerry20.0 dB");
      assertThat(console.field("Symbols")).containsText("Sender2327100010");
    }
  }

  @Test
  void markupInAVesselsNameOrANavtexTextIsShownAsText() throws Exception {
    try (Console console = Console.of(platform)) {
      console.link("Registers").click();
      console.upload("CSV file", "MMSI;Name\n232710011;" + MARKUP + "\nnonsense;Gull\n");
      assertThat(console.region("Import")).containsText("Line 3:");
      console.upload("CSV file", "MMSI;Name\n232710011;" + MARKUP + "\n");
      assertThat(console.region("Import")).containsText("Imported 1 station.");
      console.field("Name, call sign or MMSI").fill("232710011");
      console.button("Search").click();
      assertShownAsText(console, console.region("Register"), MARKUP);

      console.link("Watch").click();
      onAir(TestCalls.alert("232710011"));

      assertShownAsText(console, console.alarm("Distress alarm"), MARKUP);
      for (String panel : List.of("Open incidents", "Chart", "Traffic")) {
        assertShownAsText(console, console.region(panel), MARKUP);
      }
      console.page().keyboard().press("o");
      console.link("Report").click();
      assertShownAsText(console, console.page().locator("article"), MARKUP);

      silenceAll();
      String text = "<IMG SRC=X ONERROR=ALERT(1)><BLINK>RAFT</BLINK> ADRIFT 50-10.0N 004-20.0W";
      onAir("QD71", text);

      assertShownAsText(console, console.alarm("Search and rescue alarm"), "<BLINK>RAFT");
      console.hear(1000, 1300, 1600);
      console.link("Open message").click();
      assertShownAsText(console, console.region("Message"), text);
      assertShownAsText(console, console.region("Messages"), text);
    }
  }

  @Test
  void anOffAirNavtexMessageAppearsWithoutAReload() throws Exception {
    Path recording = TestData.path("recordings/navtex/mondolfo.wav");
    try (Console console = Console.of(platform)) {
      console.page().navigate("/navtex/archive?frequencyKhz=518&q=EE39");
      assertThat(console.region("Messages")).containsText("No message matches.");

      platform.replay("Adriatic", 518, recording);

      assertThat(console.region("Messages")).containsText("EE39");
      assertThat(console.region("Message")).containsText("MONDOLFO RADIO");
      assertThat(console.region("Message")).containsText("Replayed");
      console.link("Messages").click();
      assertThat(console.region("Messages")).containsText("EE39");
    }
  }

  @Test
  void navtexStationsAreListedAndFilteredAndAWarningIsWithdrawn() throws Exception {
    try (Console console = Console.of(platform)) {
      console.page().navigate("/navtex/broadcasts");
      console.field("Name").fill("Holm Radio");
      console.field("Letter").fill("r");
      console.button("Add station").click();
      console.upload("CSV file", "Name,Letter\nNess Radio,S\n");
      Locator slots = console.region("Slots of the last 24 hours, UTC");
      assertThat(slots).containsText("Ness Radio");
      assertThat(slots).containsText("02:50");

      console.link("Filter").click();
      assertThat(console.page().getByLabel("cannot be excluded").first()).isDisabled();
      console.field("R").check();
      console.button("Save").click();
      assertThat(console.link("Excluded")).hasText("Excluded: stations R");
      onAir("RE41", "HOLM FORECAST: NORTHERLY 4, FAIR.");
      onAir("SA42", "NESS LIGHT 50-20.0N 004-10.0W UNLIT.");
      console.link("Archive").click();
      assertThat(console.region("Messages")).containsText("Station excluded");

      console.link("Warnings in force").click();
      assertThat(console.page().locator(".chart")).containsText("SA42");
      console.link("SA42").click();
      assertThat(console.region("Message")).containsText("NESS LIGHT");
      console.button("Withdraw the warning").click();
      console.button("Yes, withdraw").click();

      assertThat(console.region("Message")).containsText("by admin");
      assertThat(console.region("Messages")).not().containsText("SA42");
    }
  }

  private static void assertShownAsText(Console console, Locator place, String markup) {
    assertThat(place).containsText(markup);
    assertThat(console.page().locator("blink, img[onerror]")).hasCount(0);
  }
}
