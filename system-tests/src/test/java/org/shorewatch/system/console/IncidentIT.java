package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.ALERT;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.system.harness.Console;
import org.shorewatch.testing.TestCalls;

class IncidentIT extends OnSharedPlatform {
  private static final String DATE_LINE =
      """
      {"type": "FeatureCollection", "features": [{"type": "Feature",
        "properties": {"name": "Date Line", "ours": false}, "geometry": {"type": "Polygon",
        "coordinates": [[[179, -18], [181, -18], [181, -16], [179, -16], [179, -18]]]}}]}
      """;

  @Test
  void closingOverAColleaguesChangeIsRefusedOnceAndTheReportTellsIt() throws Exception {
    addUser("morning", "operator");
    try (Console closer = Console.of(platform);
        Console colleague = new Console(platform.address()).signIn("morning", PASSWORD)) {
      onAir(TestCalls.alert("232720001"));
      for (Console console : List.of(closer, colleague)) {
        console.region("Open incidents").getByText("232720001").click();
      }
      assertThat(colleague.region("Answer")).containsText("You do not have the right to transmit");
      closer.button("Close…").click();
      closer.field("Outcome").selectOption("false");

      colleague.button("Take it").click();
      colleague.field("Note").fill("Lifeboat launched");
      colleague.field("Note").press("Enter");
      assertThat(closer.region("Timeline")).containsText("Lifeboat launched");
      closer.button("Close incident").click();

      assertThat(closer.region("Handling").getByRole(ALERT).last()).containsText("morning");
      assertThat(header(closer)).containsText("Unanswered");
      assertThat(header(closer)).containsText("Owner: morning");

      closer.field("Outcome").selectOption("handed-over");
      closer.button("Close incident").click();

      assertThat(header(colleague)).containsText("Closed: Handed over");
      closer.link("Report").click();
      closer.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
      assertThat(closer.page().locator("article")).containsText("morningNote: Lifeboat launched");
      assertThat(closer.link("Watch")).isHidden();
    }
  }

  @Test
  void twoIncidentsAreMergedAcrossTheAntimeridianAndSplitAgain() throws Exception {
    try (Console console = Console.of(platform)) {
      console.page().navigate("/registers/areas");
      console.upload("GeoJSON file", DATE_LINE);
      assertThat(console.region("Areas")).containsText("Date Line");
      console.link("Watch").click();
      onAir(TestCalls.alert("520720011", Nature.SINKING, new Position(-17.25, 179.75)));
      onAir(TestCalls.alert("520720012", Nature.SINKING, new Position(-17.25, -179.75)));
      assertThat(console.region("Open incidents")).containsText("520720012");
      console.region("Open incidents").getByText("520720011").click();

      assertThat(header(console)).containsText("Neighbour's area");
      console.button("Merge…").click();
      Locator others = console.field("The same casualty is also");
      others.selectOption(others.getByText("520720012").getAttribute("value"));
      console.button("Merge into this one").click();

      assertThat(console.region("Timeline")).containsText("Distress alert from 520720012");
      // Drawn the long way round, the track would put the whole world in view.
      assertThat(console.page().locator(".graticule")).containsText("180°00'");
      assertThat(console.page().locator(".graticule")).containsText("17°00'S");
      measuresARange(console);

      String merged = console.page().url();
      console.button("Split…").click();
      console.region("Handling").getByLabel("520720012").check();
      console.button("Move to a new incident").click();

      assertThat(console.page()).not().hasURL(merged);
      assertThat(header(console)).containsText("520720012");
      assertThat(console.region("Timeline")).not().containsText("alert from 520720011");
    }
  }

  /** By keyboard: the chart is moved east between the two points. */
  private static void measuresARange(Console console) {
    for (String key : List.of("r", "Enter", "ArrowRight")) {
      console.page().keyboard().press(key);
    }
    assertThat(console.field("Range and bearing")).containsText("090°T");
    String miles = console.field("Range and bearing").innerText().split(" ", -1)[1];
    assertThat(Double.parseDouble(miles)).isBetween(10.0, 30.0);
  }

  private static Locator header(Console console) {
    return console.page().locator(".case-header");
  }
}
