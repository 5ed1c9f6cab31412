package org.shorewatch.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.JsonNode;

/** A client that keeps cookies, as the console does. */
final class Browser {
  private final CookieManager cookies = new CookieManager();
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();
  private final URI base;
  String csrfToken = "none";

  Browser(URI base) {
    this.base = base;
  }

  /** The same session, with a copy of the cookie, at another address. */
  Browser at(URI other) {
    var copy = new Browser(other);
    cookies
        .getCookieStore()
        .getCookies()
        .forEach(cookie -> copy.cookies.getCookieStore().add(other, cookie));
    copy.csrfToken = csrfToken;
    return copy;
  }

  HttpResponse<String> logIn(String name, String password)
      throws IOException, InterruptedException {
    return send("POST", "/api/v1/session", Map.of("name", name, "password", password));
  }

  Browser loggedIn(String name, String password) throws IOException, InterruptedException {
    HttpResponse<String> answer = logIn(name, password);
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    csrfToken = json(answer).path("csrfToken").asString();
    return this;
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  int statusOf(String path) throws IOException, InterruptedException {
    return get(path).statusCode();
  }

  HttpResponse<String> send(String method, String path, Object body)
      throws IOException, InterruptedException {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(Json.write(body))));
  }

  HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
    return http.send(request.build(), BodyHandlers.ofString());
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(base.resolve(path)).header("X-CSRF-Token", csrfToken);
  }

  EventClient events(String query) {
    return new EventClient(http, request("/api/v1/events" + query).build());
  }

  static JsonNode json(HttpResponse<String> answer) {
    return Json.MAPPER.readTree(answer.body());
  }
}
