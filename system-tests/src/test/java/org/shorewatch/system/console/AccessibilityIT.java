package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorewatch.system.harness.Console;
import org.shorewatch.testing.TestCalls;

class AccessibilityIT extends OnSharedPlatform {
  private final List<String> violations = new ArrayList<>();

  @Test
  void axeFindsNothingSeriousOnAnyPageByDayOrByNight() throws Exception {
    platform.api().post("/api/v1/navtex/stations", Map.of("name", "Skerry Radio", "letter", "Q"));
    onAir("QA31", "WRECK IN 50-05.0N 004-30.0W. BU*Y ESTABLISHED.");
    onAir("QD32", "KAYAK OVERDUE OFF THE SKERRY. KEEP A SHARP LOOKOUT.");
    onAir(TestCalls.alert("232730001"));
    String incident = awaitId("/api/v1/incidents?casualty=232730001");
    String call = awaitId("/api/v1/calls?from=232730001");

    try (var console = new Console(platform.address())) {
      assertThat(console.button("Sign in")).isVisible();
      violations.addAll(console.accessibilityViolations());
      console.signIn("admin", platform.adminPassword());
      assertThat(console.alarm("Distress alarm")).isVisible();
      for (String path :
          List.of(
              "/",
              "/incidents",
              "/incidents/alarms",
              "/incidents/" + incident,
              "/incidents/" + incident + "/report",
              "/calls/" + call + "?from=232730001",
              "/navtex",
              "/navtex/broadcasts",
              "/navtex/filter",
              "/send",
              "/receivers",
              "/statistics",
              "/registers/vessels",
              "/registers/areas",
              "/admin/users",
              "/admin/tokens",
              "/admin/audit?actor=admin",
              "/account")) {
        console.page().evaluate("path => history.pushState(null, '', path)", path);
        inspectInBothThemes(console, path);
      }

      console.button("Sign out").click();
      assertThat(console.page()).hasURL(platform.address() + "/");
      assertThat(console.page().locator("html")).hasAttribute("data-theme", "day");
      console.page().evaluate("localStorage.setItem('shorewatch.theme', '\"night\"')");
      console.page().reload();
      assertThat(console.button("Sign in")).isVisible();
      violations.addAll(console.accessibilityViolations());

      // The proof that axe was looking.
      console.page().locator("h1").evaluate("heading => heading.style.color = '#222'");
      assertThat(console.accessibilityViolations()).singleElement().asString().contains("contrast");
    }

    assertThat(violations).isEmpty();
  }

  private void inspectInBothThemes(Console console, String path) throws IOException {
    assertThat(console.page().getByText("Loading…")).hasCount(0);
    assertThat(console.page().locator(".chart:not(:has(.graticule))")).hasCount(0);
    assertThat(console.page().locator("main")).not().containsText("cannot be shown");
    for (String theme : List.of("day", "night")) {
      assertThat(console.page().locator("html")).hasAttribute("data-theme", theme);
      console
          .accessibilityViolations()
          .forEach(violation -> violations.add(path + " by " + theme + ": " + violation));
      console.page().keyboard().press("n");
    }
  }

  private static String awaitId(String list) {
    return await()
        .until(() -> platform.api().items(list), items -> !items.isEmpty())
        .get(0)
        .path("id")
        .asString();
  }
}
