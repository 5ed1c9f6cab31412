package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shorewatch.system.harness.Console;
import org.shorewatch.testing.TestCalls;

class ChartIT extends OnSharedPlatform {
  @Test
  void withoutWebGlTheChartSaysSoAndAnAlarmStillSounds() throws Exception {
    try (Console console = Console.of(platform)) {
      console.page().addInitScript("HTMLCanvasElement.prototype.getContext = () => null");
      console.page().reload();
      assertThat(console.region("Chart")).containsText("it needs WebGL");
      console.link("Watch").click();

      onAir(TestCalls.alert("232740001"));

      assertThat(console.alarm("Distress alarm")).containsText("232740001");
      assertThat(console.region("Open incidents")).containsText("232740001");
      console.hear(DISTRESS_HZ);
    }
  }

  @Test
  void theCoastlineArrivesCompressedAndIsDrawn() throws Exception {
    try (Console console = Console.of(platform)) {
      var coastline = console.page().waitForResponse(Console.COASTLINE, console::showLand);

      assertThat(coastline.allHeaders()).containsEntry("content-encoding", "gzip");
      console.awaitChart();
    }
  }

  /** The setting is given in the browser, which saves starting a platform of its own. */
  @Test
  void aTileServerIsAskedAndCreditedAndMayFail() throws Exception {
    String settings =
        """
        {"tileUrl": "%s/tiles/{z}/{x}/{y}.png", "tileAttribution": "Harbour survey"}
        """
            .formatted(platform.address());
    try (Console console = Console.of(platform)) {
      Page page = console.page();
      page.route(
          "**/api/v1/settings",
          route -> route.fulfill(new Route.FulfillOptions().setBody(settings)));
      page.route("**/tiles/**", Route::abort);

      page.waitForRequest(Pattern.compile("/tiles/\\d+/\\d+/\\d+\\.png$"), page::reload);

      assertThat(console.region("Chart")).containsText("Harbour survey");
      assertThat(page.locator(".graticule")).isVisible();
    }
  }
}
