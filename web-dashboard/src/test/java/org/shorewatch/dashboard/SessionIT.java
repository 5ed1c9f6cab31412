package org.shorewatch.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SessionIT {
  private static final String SESSION = "/api/v1/session";
  private static Door door;

  @BeforeAll
  static void start() throws Exception {
    door = Door.shared();
  }

  @Test
  void firstAdministratorLogsInAndGetsACookieThatScriptsAndOtherSitesCannotUse() throws Exception {
    HttpResponse<String> answer = new Browser(door.address()).logIn(" Admin ", Door.ADMIN_PASSWORD);

    assertThat(answer.body())
        .contains("\"name\":\"admin\"", "\"role\":\"administrator\"", "\"source\":\"local\"");
    assertThat(answer.headers().firstValue("Set-Cookie").orElseThrow())
        .containsIgnoringCase("HttpOnly")
        .contains("SameSite=Strict");
  }

  @Test
  void wrongPasswordAndUnknownNameGetTheSameAnswer() throws Exception {
    var browser = new Browser(door.address());
    HttpResponse<String> wrong = browser.logIn("admin", "not the password");

    assertThat(wrong.statusCode()).isEqualTo(401);
    assertThat(browser.logIn("nobody", "x".repeat(200)).body()).isEqualTo(wrong.body());
    assertThat(browser.statusOf(SESSION)).isEqualTo(401);
  }

  @Test
  void guessingIsThrottledWithoutEndingTheSessionOrLockingOutOthers() throws Exception {
    Browser onWatch = door.newUser("guessed", "operator");
    var guesser = new Browser(door.address());

    HttpResponse<String> refused =
        await()
            .until(() -> guesser.logIn("GUESSED", "a guess"), answer -> answer.statusCode() != 401);

    assertThat(refused.statusCode()).isEqualTo(429);
    assertThat(refused.headers().firstValue("Retry-After")).isPresent();
    assertThat(onWatch.statusOf(SESSION)).isEqualTo(200);
    assertThat(guesser.logIn("admin", Door.ADMIN_PASSWORD).statusCode()).isEqualTo(200);
  }

  @Test
  void loginTakesOnlyCompleteJsonOfModestSize() throws Exception {
    var browser = new Browser(door.address());
    var form =
        browser
            .request(SESSION)
            .header("Content-Type", "text/plain")
            .POST(BodyPublishers.ofString("{}"));

    assertThat(browser.send(form).statusCode()).isEqualTo(415);
    assertThat(browser.send("POST", SESSION, Map.of("name", "admin")).body())
        .contains("'password' is required");
    assertThat(browser.logIn("admin", "x".repeat(20_000)).statusCode()).isEqualTo(413);
  }

  @Test
  void writeWithACookieNeedsThatSessionsCsrfToken() throws Exception {
    Browser browser = door.newUser("forged", "operator");
    String silence = "/api/v1/alarms/a/silence";
    assertThat(browser.send("POST", silence, "").statusCode()).isEqualTo(200);

    browser.csrfToken = new Browser(door.address()).loggedIn("forged", Door.PASSWORD).csrfToken;

    assertThat(browser.send("POST", silence, "").statusCode()).isEqualTo(403);
  }

  @Test
  void logoutEndsACopyOfTheCookieAndItsStream() throws Exception {
    Browser browser = door.newUser("leaver", "viewer");
    Browser copy = browser.at(door.address());
    EventClient stream = copy.events("");

    assertThat(browser.send("DELETE", SESSION, "").statusCode()).isEqualTo(204);

    assertThat(copy.statusOf(SESSION)).isEqualTo(401);
    stream.awaitEvent("session-ended", any -> true);
    await().until(stream.ended::isDone);
  }

  @Test
  void changingOnesPasswordEndsOnlyTheOtherSessions() throws Exception {
    Browser here = door.newUser("changer", "viewer");
    Browser elsewhere = new Browser(door.address()).loggedIn("changer", Door.PASSWORD);
    String path = SESSION + "/password";

    assertThat(
            here.send("PUT", path, Map.of("current", "wrong", "password", "south cardinal buoy"))
                .body())
        .contains("'current'");
    assertThat(here.send("PUT", path, Map.of("current", Door.PASSWORD, "password", "short")).body())
        .contains("at least 12");
    assertThat(
            here.send(
                    "PUT",
                    path,
                    Map.of("current", Door.PASSWORD, "password", "south cardinal buoy"))
                .statusCode())
        .isEqualTo(204);

    assertThat(here.statusOf(SESSION)).isEqualTo(200);
    assertThat(elsewhere.statusOf(SESSION)).isEqualTo(401);
    assertThat(elsewhere.logIn("changer", Door.PASSWORD).statusCode()).isEqualTo(401);
    assertThat(elsewhere.logIn("changer", "south cardinal buoy").statusCode()).isEqualTo(200);
  }
}
