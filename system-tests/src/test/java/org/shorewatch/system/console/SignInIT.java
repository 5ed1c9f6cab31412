package org.shorewatch.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.ALERT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.Test;
import org.shorewatch.system.harness.Console;
import org.shorewatch.testing.ApiClient;

class SignInIT extends OnSharedPlatform {
  @Test
  void aWrongPasswordIsRefusedALinkSurvivesSigningInAndSigningOutIsQuiet() throws Exception {
    addUser("forenoon", "operator");
    try (var console = new Console(platform.address())) {
      console.page().navigate("/calls?mmsi=232700999");
      console.field("User name").fill("forenoon");
      console.field("Password").fill("not the password");
      console.field("Password").press("Enter");
      assertThat(console.page().getByRole(ALERT)).containsText("password");
      assertThat(console.link("Watch")).isHidden();

      console.signIn("forenoon", PASSWORD);

      assertThat(console.field("MMSI, in any role")).hasValue("232700999");
      assertThat(console.link("Admin")).isHidden();

      console.link("forenoon").click();
      console.button("Sign out").click();

      assertThat(console.page()).hasURL(platform.address() + "/");
      assertThat(console.button("Sign in")).isVisible();
      assertThat(console.alarm("Not watching")).isHidden();
    }
  }

  @Test
  void aSessionThatAnAdministratorEndsSoundsAnAlarm() throws Exception {
    try (Console administrator = Console.of(platform);
        var console = new Console(platform.address())) {
      administrator.link("Admin").click();
      administrator.field("Name").fill("afternoon");
      administrator.field("Password").fill(PASSWORD);
      administrator.button("Add user").click();
      administrator.button("Edit afternoon").click();
      console.signIn("afternoon", PASSWORD);

      administrator.field("Disabled").check();
      administrator.button("Save").click();

      assertThat(console.alarm("Not watching")).containsText("Signed out");
      assertThat(console.button("Sign in")).isVisible();
      console.hear(WATCH_LOST_HZ);
      console.page().reload();
      assertThat(console.alarm("Not watching")).containsText("Signed out");
    }
  }

  @Test
  void aTokenFromTheConsoleWorksUntilItIsRevokedThere() throws Exception {
    try (Console console = Console.of(platform)) {
      console.page().navigate("/admin/tokens");
      console.field("Name").fill("plotter");
      console.button("Issue token").click();
      var plotter = new ApiClient(platform.address(), console.page().locator("code").innerText());
      await().until(() -> plotter.get("/api/v1/calls").status() == 200);

      console.button("Revoke plotter").click();
      console.button("Yes, revoke").click();

      assertThat(console.region("Tokens")).containsText("Revoked");
      await().untilAsserted(() -> assertThat(plotter.get("/api/v1/calls").status()).isEqualTo(401));
    }
  }
}
