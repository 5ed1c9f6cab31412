package org.shorewatch.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SingleSignOnIT {
  private static final String SESSION = "/api/v1/session";
  private Door door;
  private Browser browser;

  @BeforeEach
  void start() throws Exception {
    door = Door.shared();
    browser = new Browser(door.address());
    Door.PROVIDER.signature = MockProvider.Signature.GOOD;
  }

  @Test
  void groupsGiveTheRightsAtEachSignOn() throws Exception {
    assertThat(browser.get("/auth/options").body()).contains("Coastguard login");
    assertThat(signOn(person("coxswain", "staff", "relief", "radio"))).isEqualTo("/");
    assertThat(browser.get(SESSION).body())
        .contains("\"coxswain\",\"role\":\"operator\",\"mayTransmit\":true,\"source\":\"oidc\"");

    signOn(person("coxswain", "staff", "radio"));
    assertThat(browser.get(SESSION).body()).contains("\"role\":\"viewer\",\"mayTransmit\":false");
    assertThat(browser.logIn("coxswain", "").statusCode()).isEqualTo(401);

    assertThat(signOn(person("coxswain", "radio"))).isEqualTo("/?login-error=no-role");
    assertThat(browser.statusOf(SESSION)).isEqualTo(401);
  }

  @Test
  void providerCannotTakeOverALocalName() throws Exception {
    assertThat(signOn(person("Admin", "watch"))).isEqualTo("/?login-error=name-taken");
    assertThat(browser.statusOf(SESSION)).isEqualTo(401);
  }

  @Test
  void administratorCanDisableSuchAUserButNotGiveThemAPassword() throws Exception {
    signOn(person("pilot", "watch"));
    assertThat(
            door.admin()
                .send("PATCH", "/api/v1/users/pilot", Map.of("password", Door.PASSWORD))
                .status())
        .isEqualTo(409);
    door.admin().send("PATCH", "/api/v1/users/pilot", Map.of("disabled", true));

    assertThat(signOn(person("pilot", "watch"))).isEqualTo("/?login-error=disabled");
    assertThat(browser.statusOf(SESSION)).isEqualTo(401);
  }

  static Stream<Map<String, Object>> wrongClaims() {
    return Stream.of(
        Map.of("aud", "another-client"),
        Map.of("iss", "another-issuer"),
        Map.of("nonce", "old"),
        Map.of("exp", 1000),
        Map.of("preferred_username", 7));
  }

  @ParameterizedTest
  @MethodSource("wrongClaims")
  void idTokenWithAWrongClaimIsRefused(Map<String, Object> wrong) throws Exception {
    Map<String, Object> claims = person("stranger", "watch");
    claims.putAll(wrong);

    assertThat(signOn(claims)).isEqualTo("/?login-error=provider");
    assertThat(browser.statusOf(SESSION)).isEqualTo(401);
  }

  @ParameterizedTest
  @EnumSource(names = {"FOREIGN", "NONE"})
  void idTokenThatTheProviderDidNotSignIsRefused(MockProvider.Signature signature)
      throws Exception {
    Door.PROVIDER.signature = signature;

    assertThat(signOn(person("stranger", "watch"))).isEqualTo("/?login-error=provider");
  }

  @Test
  void callbackWorksOnlyInTheBrowserThatBeganIt() throws Exception {
    Door.PROVIDER.claims = person("lookout", "watch");
    String callback = next(browser.get(next(browser.get("/auth/oidc"))));
    var other = new Browser(door.address());
    other.get("/auth/oidc");

    assertThat(next(other.get(callback))).isEqualTo("/?login-error=expired");
    assertThat(next(browser.get(callback))).isEqualTo("/");
  }

  private static Map<String, Object> person(String name, String... groups) {
    return new HashMap<>(
        Map.of(
            "sub",
            "id-of-" + name,
            "preferred_username",
            name,
            "realm",
            Map.of("roles", List.of(groups))));
  }

  private String signOn(Map<String, Object> claims) throws Exception {
    Door.PROVIDER.claims = claims;
    return next(browser.get(next(browser.get(next(browser.get("/auth/oidc"))))));
  }

  private static String next(HttpResponse<String> redirect) {
    return redirect
        .headers()
        .firstValue("Location")
        .orElseThrow(() -> new AssertionError(redirect + " " + redirect.body()));
  }
}
