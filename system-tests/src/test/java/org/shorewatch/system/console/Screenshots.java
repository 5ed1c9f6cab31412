package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.shorewatch.embedded.Relay;
import org.shorewatch.system.harness.Console;
import org.shorewatch.system.harness.RunningPlatform;
import tools.jackson.databind.JsonNode;

/** Retakes the pictures in docs/img. It runs only when named: {@code -Dtest=Screenshots}. */
class Screenshots {
  private static final Path FOLDER = Path.of("../docs/img");
  private static final Path DRILL = Path.of("src/test/resources/busy-watch.yml").toAbsolutePath();

  @Test
  void take() throws Exception {
    try (RunningPlatform demo = RunningPlatform.drill(DRILL);
        var link = Relay.to(demo.address());
        Console console = new Console(link.httpAddress()).signIn("admin", demo.adminPassword())) {
      console.showLand();
      console.region("Chart").waitFor();
      console.page().keyboard().press("n");
      assertThat(console.region("Open incidents")).containsText("Sea Thrift");
      console.alarm("Distress alarm").waitFor();
      console.region("Traffic").getByText("Urgency call").waitFor();
      silenceAllBut("235998117", demo);
      console.region("Traffic").getByText("Distress relay from").waitFor();
      save(console, "watch");

      console.button("Silence S").click();
      console.region("Open incidents").getByText("Morwenna").click();
      console.button("Take it").click();
      console.field("Note").fill("Channel Trader is 14 NM off and proceeding.");
      console.button("Add note").click();
      console.button("Acknowledge…").click();
      assertThat(console.button("Transmit")).isEnabled();
      save(console, "incident");

      console.page().keyboard().press("n");
      console.region("Timeline").getByText("Details").last().click();
      save(console, "call");

      console.link("NAVTEX").click();
      console.link("VA12").click();
      assertThat(console.region("Message")).containsText("In force until");
      save(console, "navtex");

      console.page().setViewportSize(1440, 520);
      console.link("Receivers").click();
      save(console, "receivers");

      console.page().setViewportSize(1440, 720);
      console.link("Watch").click();
      console.awaitChart();
      link.set(Relay.State.SILENT);
      console.alarm("Not watching").waitFor();
      save(console, "not-watching");
    }
  }

  private static void silenceAllBut(String casualty, RunningPlatform demo) throws Exception {
    for (JsonNode alarm : demo.api().items("/api/v1/alarms?state=sounding")) {
      if (!casualty.equals(alarm.path("casualty").asString(""))) {
        demo.api().post("/api/v1/alarms/" + alarm.path("id").asString() + "/silence", Map.of());
      }
    }
  }

  private static void save(Console console, String name) throws IOException {
    Page page = console.page();
    assertThat(page.getByText("Silenced by admin").and(page.locator("strong"))).isHidden();
    assertThat(page.getByText("Loading…")).hasCount(0);
    assertThat(page.locator(".chart:not(:has([aria-busy=false]))")).hasCount(0);
    page.mouse().move(0, 0);
    byte[] png =
        page.screenshot(new Page.ScreenshotOptions().setAnimations(ScreenshotAnimations.DISABLED));
    ImageIO.write(
        Palette.reduce(ImageIO.read(new ByteArrayInputStream(png))),
        "png",
        Files.createDirectories(FOLDER).resolve(name + ".png").toFile());
  }
}
