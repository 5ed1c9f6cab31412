package org.shorewatch.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jwt.SignedJWT;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RoutingIT {
  private static final String IMPORT = "/api/v1/registers/ships/import";
  private static final int LIMIT = 1024 * 1024;
  private static Door door;
  private static Browser operator;

  @BeforeAll
  static void start() throws Exception {
    door = Door.shared();
    operator = door.newUser("router", "operator");
  }

  @ParameterizedTest
  @CsvSource({
    "decoder, calls?since=2026-01-31T00:00%2B01:00&q=a%26b%20c",
    "decoder, calls.jsonl",
    "procedure, incidents/7",
    "navtex, navtex/messages",
    "alert, receivers/Rame%20Head"
  })
  void requestReachesItsServiceUnchanged(String service, String path) throws Exception {
    assertThat(Browser.json(operator.get("/api/v1/" + path)).path("target").asString())
        .isEqualTo("/" + service + "/api/v1/" + path);
  }

  @Test
  void serviceLearnsWhoCallsButNotTheirCredentials() throws Exception {
    JsonNode headers = Browser.json(operator.get("/api/v1/calls")).path("headers");

    assertThat(headers.propertyNames()).noneMatch(name -> name.matches("(?i)cookie|x-csrf-token"));
    String token = headers.at("/Authorization/0").asString().replace("Bearer ", "");
    assertThat(SignedJWT.parse(token).getJWTClaimsSet().getClaims())
        .containsEntry("sub", "router")
        .containsEntry("role", "OPERATOR");
  }

  @Test
  @Timeout(90)
  void exportStreamsAndIsAudited() throws Exception {
    var request =
        HttpRequest.newBuilder(door.address().resolve("/api/v1/calls.csv"))
            .header("Authorization", "Bearer " + Door.ADMIN_TOKEN);
    try (Stream<String> body =
        HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofLines()).body()) {
      var lines = body.iterator();
      assertThat(lines.next()).isEqualTo("first");
      Door.SERVICE.restOfExport.release();
      assertThat(lines.next()).isEqualTo("second");
    }
    await().until(() -> door.admin().get("/api/v1/audit").text().contains("/api/v1/calls.csv"));
  }

  @Test
  void bodyIsPassedOnUpToTheLimitWhetherOrNotItsLengthIsDeclared() throws Exception {
    assertThat(upload(BodyPublishers.ofByteArray(new byte[LIMIT])).body())
        .contains("\"bodyBytes\":" + LIMIT);
    assertThat(upload(chunked(LIMIT)).body()).contains("\"bodyBytes\":" + LIMIT);
    assertThat(upload(BodyPublishers.ofByteArray(new byte[LIMIT + 1])).statusCode()).isEqualTo(413);
    assertThat(upload(chunked(LIMIT + 1)).body()).contains("larger than the limit");
  }

  @ParameterizedTest
  @CsvSource({
    "/api/v1/navtex/hang-up, 503, The navtex service does not answer",
    "/api/v1/navtex/distrust, 502, SHOREWATCH_SECRET",
    "/api/v1/callsigns, 404, Not Found",
    "/api/v1/calls/%2e%2e/users, 400, A path cannot hold",
    "/api/v1/calls;x/1, 400, A path cannot hold",
    "/assets/gone.js, 404, Not Found",
    "/actuator/env, 404, Not Found"
  })
  void failureIsAProblemThatNamesItsCause(String path, int status, String cause) throws Exception {
    HttpResponse<String> answer = operator.get(path);

    assertThat(answer.statusCode()).isEqualTo(status);
    assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
    assertThat(answer.body()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"/", "/history?mmsi=232999001", "/incidents/7/report"})
  void everyPageLoadsTheConsoleUnderAContentPolicy(String path) throws Exception {
    HttpResponse<String> page = new Browser(door.address()).get(path);

    assertThat(page.body())
        .isEqualTo(operator.get("/index.html").body())
        .containsIgnoringCase("<html");
    assertThat(page.headers().firstValue("Cache-Control")).contains("no-cache");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self'", "connect-src 'self' " + Door.SERVICE.address() + ";")
        .doesNotContain("unsafe");
  }

  @Test
  void consoleLearnsTheTileServer() throws Exception {
    assertThat(operator.get("/api/v1/settings").body()).contains("/tiles/{z}/{x}/{y}.png");
  }

  private static HttpRequest.BodyPublisher chunked(int bytes) {
    return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[bytes]));
  }

  /** With the type that curl gives a file unless told otherwise. */
  private static HttpResponse<String> upload(HttpRequest.BodyPublisher body) throws Exception {
    return operator.send(
        operator
            .request(IMPORT)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(body));
  }
}
