package org.shorewatch.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.sql.DriverManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestServers;
import tools.jackson.databind.JsonNode;

class AdministrationIT {
  private static Door door;
  private static ApiClient admin;

  @BeforeAll
  static void start() throws Exception {
    door = Door.shared();
    admin = door.admin();
  }

  @Test
  void newRightsReachAnOpenStreamAndDisablingEndsItForGood() throws Exception {
    Browser browser = door.newUser("Zoë O'Neill", "viewer");
    String user = "/api/v1/users/Zo%C3%AB%20O'Neill";
    EventClient stream = browser.events("");

    admin.send("PATCH", user, Map.of("role", "operator", "mayTransmit", true));
    assertThat(stream.awaitEvent("session", any -> true).toString())
        .contains("\"role\":\"operator\",\"mayTransmit\":true");
    assertThat(browser.send("POST", "/api/v1/alarms/a/silence", "").statusCode()).isEqualTo(200);

    admin.send("PATCH", user, Map.of("disabled", true));
    stream.awaitEvent("session-ended", any -> true);
    assertThat(browser.logIn("Zoë O'Neill", Door.PASSWORD).statusCode()).isEqualTo(401);
    admin.send("PATCH", user, Map.of("disabled", false));
    assertThat(browser.statusOf("/api/v1/session")).isEqualTo(401);
  }

  @Test
  void deletedUsersSessionDoesNotPassToANamesake() throws Exception {
    Browser first = door.newUser("namesake", "viewer");
    assertThat(admin.send("DELETE", "/api/v1/users/namesake", "").status()).isEqualTo(204);
    door.newUser("namesake", "operator");

    assertThat(first.statusOf("/api/v1/session")).isEqualTo(401);
  }

  @Test
  void lastAdministratorCannotBeRemovedDemotedOrDisabled() throws Exception {
    String path = "/api/v1/users/admin";
    assertThat(admin.send("DELETE", path, "").status()).isEqualTo(409);
    assertThat(admin.send("PATCH", path, Map.of("role", "operator")).status()).isEqualTo(409);
    assertThat(admin.send("PATCH", path, Map.of("disabled", true)).text())
        .contains("last administrator");
  }

  @Test
  void badUserIsRefusedByField() throws Exception {
    assertThat(addUser("ADMIN", Door.PASSWORD, "operator")).contains("already a user");
    assertThat(addUser("pager (token)", Door.PASSWORD, "operator"))
        .contains("\"parameter\":\"name\"");
    assertThat(addUser("bosun", "é".repeat(37), "operator")).contains("72 bytes");
    assertThat(addUser("bosun", Door.PASSWORD, "captain")).contains("\"parameter\":\"role\"");
    assertThat(addUser("bosun", Door.PASSWORD, "viewer")).contains("\"parameter\":\"mayTransmit\"");
  }

  @Test
  void tokenWorksUntilItIsRevoked() throws Exception {
    JsonNode issued =
        admin.post("/api/v1/tokens", Map.of("name", "plotter", "role", "viewer")).json();
    String secret = issued.path("secret").asString();
    assertThat(door.as(secret).get("/api/v1/session").text()).contains("plotter (token)", "viewer");

    admin.send("DELETE", "/api/v1/tokens/" + issued.at("/token/id").asString(), "");

    assertThat(door.as(secret).get("/api/v1/session").status()).isEqualTo(401);
    assertThat(admin.get("/api/v1/tokens").text()).contains("plotter").doesNotContain(secret);
  }

  @Test
  void tokenExpires() throws Exception {
    String secret =
        admin
            .post(
                "/api/v1/tokens",
                Map.of(
                    "name", "brief", "role", "viewer", "expiresAt", Instant.now().plusSeconds(4)))
            .json()
            .required("secret")
            .asString();

    await().until(() -> door.as(secret).get("/api/v1/session").status() == 401);
    assertThat(
            admin
                .post(
                    "/api/v1/tokens",
                    Map.of("name", "late", "role", "viewer", "expiresAt", Instant.EPOCH))
                .text())
        .contains("must be in the future");
  }

  @Test
  void auditHasAllowedAndRefusedActionsButNoReadsOrSecrets() throws Exception {
    Browser browser = door.newUser("audited", "operator");
    browser.get("/api/v1/calls");
    browser.send("POST", "/api/v1/incidents/7/notes?x=1", Map.of());
    browser.send("DELETE", "/api/v1/users/admin", "");
    browser.logIn("audited", "a mistyped password");

    await().until(() -> admin.get("/api/v1/audit").text().contains("Failed login as audited"));
    List<JsonNode> records =
        admin.items("/api/v1/audit?actor=audited&since=2020-01-01&until=2999-01-01");

    assertThat(records)
        .map(
            record ->
                record.path("method").asString()
                    + " "
                    + record.path("path").asString()
                    + " "
                    + record.path("status"))
        .containsExactly(
            "DELETE /api/v1/users/admin 403",
            "POST /api/v1/incidents/7/notes?x=1 200",
            "POST /api/v1/session 200");
    assertThat(admin.get("/api/v1/audit").text())
        .contains("Added audited: operator")
        .doesNotContain(Door.PASSWORD, "mistyped");
  }

  @Test
  void databaseRefusesToRewriteTheAuditLog() throws Exception {
    try (var database =
            DriverManager.getConnection(
                TestServers.jdbcUrl(), EmbeddedDatabase.USER, TestServers.DATABASE_PASSWORD);
        var statement = database.createStatement()) {
      for (String sql :
          List.of(
              "update dashboard.audit set actor = 'x'",
              "delete from dashboard.audit",
              "truncate dashboard.audit")) {
        assertThatThrownBy(() -> statement.execute(sql)).hasMessageContaining("append-only");
      }
    }
  }

  @Test
  void databaseRestoredFromABackupOverrulesTheCopyInMemory() throws Exception {
    Browser browser = door.newUser("after the backup", "viewer");
    try (var database =
            DriverManager.getConnection(
                TestServers.jdbcUrl(), EmbeddedDatabase.USER, TestServers.DATABASE_PASSWORD);
        var statement = database.createStatement()) {
      statement.execute(
          "delete from dashboard.users where name = 'after the backup'; update dashboard.accounts_version set version = 1");
    }

    await().until(() -> browser.statusOf("/api/v1/session") == 401);
  }

  private static String addUser(String name, String password, String role) throws Exception {
    return admin
        .post(
            "/api/v1/users",
            Map.of("name", name, "password", password, "role", role, "mayTransmit", true))
        .text();
  }
}
