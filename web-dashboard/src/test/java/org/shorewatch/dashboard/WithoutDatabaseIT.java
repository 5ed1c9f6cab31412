package org.shorewatch.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.shorewatch.embedded.Relay;
import org.shorewatch.messaging.Topics;
import org.shorewatch.testing.TestServers;

/**
 * A second instance, which starts while it cannot reach the database and has a very low request
 * rate.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WithoutDatabaseIT {
  private static final String SESSION = "/api/v1/session";
  private static Door first;
  private static Door second;
  private static Relay database;
  private static Browser onWatch;

  @BeforeAll
  static void start() throws Exception {
    first = Door.shared();
    onWatch = first.newUser("night watch", "operator");
    URI real = URI.create(TestServers.jdbcUrl().substring("jdbc:".length()));
    database = Relay.to(real);
    database.set(Relay.State.CUT);
    second =
        new Door(
            Map.of(
                "spring.datasource.url",
                    "jdbc:postgresql://127.0.0.1:" + database.port() + real.getPath(),
                "spring.datasource.hikari.connection-timeout", 500,
                "shorewatch.limits.requests-per-second", 1,
                "shorewatch.limits.request-burst", 5));
  }

  @AfterAll
  static void stop() throws Exception {
    second.close();
    database.close();
  }

  @Test
  void consoleResumesThereAndSilencesAnAlarm() throws Exception {
    String id;
    try (EventClient before = onWatch.events("")) {
      id = before.lastId;
    }
    TestServers.publisher().sendAndWait(Topics.ALARMS, Samples.alarm("in-the-dark", 1));
    Browser moved = onWatch.at(second.address());

    try (EventClient after = moved.events("?after=" + id)) {
      after.awaitEvent("alarm", "in-the-dark");
      after.awaitEvent("heartbeat", beat -> beat.path("warnings").toString().contains("database"));
      assertThat(after.all("resync")).isEmpty();
    }
    assertThat(moved.send("POST", "/api/v1/alarms/in-the-dark/silence", "").statusCode())
        .isEqualTo(200);
  }

  @Test
  void nextWatchCanLogInAndTokensWork() throws Exception {
    assertThat(new Browser(second.address()).logIn("night watch", Door.PASSWORD).statusCode())
        .isEqualTo(200);
    assertThat(second.admin().get(SESSION).status()).isEqualTo(200);
  }

  @Test
  void logoutAndRevocationReachTheOtherInstance() throws Exception {
    Browser leaver = first.newUser("going off", "viewer");
    Browser copy = leaver.at(second.address());
    await().until(() -> copy.statusOf(SESSION) == 200);
    leaver.at(second.address()).send("DELETE", SESSION, "");
    await().until(() -> leaver.statusOf(SESSION) == 401);

    var issued =
        first.admin().post("/api/v1/tokens", Map.of("name", "far", "role", "viewer")).json();
    var token = second.as(issued.path("secret").asString());
    await().until(() -> token.get(SESSION).status() == 200);
    first.admin().send("DELETE", "/api/v1/tokens/" + issued.at("/token/id").asString(), "");
    await().until(() -> token.get(SESSION).status() == 401);
  }

  @Test
  void callerOverTheRateCanStillHearAndSilenceAlarms() throws Exception {
    Browser busy =
        new Browser(first.address()).loggedIn("night watch", Door.PASSWORD).at(second.address());
    await()
        .until(() -> busy.get("/api/v1/calls").body().contains("The limit is 1 requests a second"));

    for (int i = 0; i < 10; i++) {
      assertThat(busy.send("POST", "/api/v1/alarms/a/silence", "").statusCode()).isEqualTo(200);
      busy.events("").close();
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void auditCatchesUpAndUsersCanBeChangedOnceTheDatabaseReturns() throws Exception {
    second.admin().post("/api/v1/alarms/while-down/silence", "");
    Map<String, String> user =
        Map.of("name", "day watch", "password", Door.PASSWORD, "role", "viewer");
    assertThat(second.admin().post("/api/v1/users", user).text())
        .contains("503", "database is down");

    database.set(Relay.State.OPEN);

    await().until(() -> second.admin().post("/api/v1/users", user).status() == 201);
    await().until(() -> first.admin().get("/api/v1/audit").text().contains("while-down/silence"));
  }
}
