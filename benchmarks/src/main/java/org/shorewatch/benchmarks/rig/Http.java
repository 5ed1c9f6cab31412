package org.shorewatch.benchmarks.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.JsonNode;

/** One client of a server. Any answer but 2xx is an {@link IOException}. */
public record Http(URI base, Map<String, String> headers) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public static URI local(int port) {
    return URI.create("http://127.0.0.1:" + port);
  }

  public static Http bearer(int port, String token) {
    return new Http(local(port), Map.of("Authorization", "Bearer " + token));
  }

  /** As a browser is after logging in. */
  public static Http loggedIn(URI base, String name, String password)
      throws IOException, InterruptedException {
    HttpResponse<InputStream> answer =
        new Http(base, Map.of())
            .send("/api/v1/session", Map.of("name", name, "password", password));
    String cookie = answer.headers().firstValue("Set-Cookie").orElseThrow().replaceFirst(";.*", "");
    return new Http(
        base, Map.of("Cookie", cookie, "X-CSRF-Token", json(answer).path("csrfToken").asString()));
  }

  public static boolean isReady(int port) throws IOException, InterruptedException {
    return new Http(local(port), Map.of())
        .get("/actuator/health/readiness")
        .path("status")
        .asString()
        .equals("UP");
  }

  public JsonNode get(String path) throws IOException, InterruptedException {
    return Json.MAPPER.readTree(text(path));
  }

  public String text(String path) throws IOException, InterruptedException {
    try (InputStream body = open(path)) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }

  public InputStream open(String path) throws IOException, InterruptedException {
    return exchange(request(path)).body();
  }

  /** Every page of a list; the path must already have a query. */
  public List<JsonNode> all(String path) throws IOException, InterruptedException {
    List<JsonNode> items = new ArrayList<>();
    String cursor = "";
    do {
      JsonNode page = get(path + "&cursor=" + cursor);
      page.path("items").forEach(items::add);
      cursor = page.path("next").isString() ? page.path("next").asString() : "";
    } while (!cursor.isEmpty());
    return items;
  }

  public JsonNode post(String path, Object body) throws IOException, InterruptedException {
    return json(send(path, body));
  }

  /** The greatest value among the Prometheus series that begin with {@code series}. */
  public double metric(String series) throws IOException, InterruptedException {
    return text("/actuator/prometheus")
        .lines()
        .filter(line -> line.startsWith(series))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .max()
        .orElseThrow(() -> new IOException("There is no metric " + series));
  }

  private HttpResponse<InputStream> send(String path, Object body)
      throws IOException, InterruptedException {
    return exchange(
        request(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(Json.write(body))));
  }

  private HttpRequest.Builder request(String path) {
    var request = HttpRequest.newBuilder(base.resolve(path)).timeout(Duration.ofSeconds(30));
    headers.forEach(request::header);
    return request;
  }

  private static HttpResponse<InputStream> exchange(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    HttpResponse<InputStream> answer = CLIENT.send(request.build(), BodyHandlers.ofInputStream());
    if (answer.statusCode() / 100 != 2) {
      try (InputStream body = answer.body()) {
        throw new IOException(
            answer.uri().getPath()
                + " answered "
                + answer.statusCode()
                + " "
                + new String(body.readAllBytes(), UTF_8));
      }
    }
    return answer;
  }

  private static JsonNode json(HttpResponse<InputStream> answer) throws IOException {
    try (InputStream body = answer.body()) {
      return Json.MAPPER.readTree(body.readAllBytes());
    }
  }
}
