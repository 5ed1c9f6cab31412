package org.shorewatch.system.api;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.shorewatch.system.harness.Console;
import org.shorewatch.system.harness.RunningPlatform;

class ReferencePageIT {
  @Test
  void referenceWorksOfflineAndCanTryAWrite() throws Exception {
    try (Console console = Console.of(RunningPlatform.shared())) {
      console.newTab("/api-docs");
      Page page = console.page();

      page.getByText("/api/v1/alarms/{id}/silence").click();
      console.button("Try it out").click();
      page.getByPlaceholder("id").fill("none");
      console.button("Execute").click();

      assertThat(page.locator(".live-responses-table")).containsText("There is no such alarm");
    }
  }
}
