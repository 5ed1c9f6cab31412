package org.shorewatch.testing;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.JsonNode;

/** Calls an API with a bearer token; an empty token calls it anonymously. */
public record ApiClient(URI base, String token) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public record Reply(int status, String text) {
    public JsonNode json() {
      return Json.MAPPER.readTree(text);
    }
  }

  public Reply get(String path) throws IOException, InterruptedException {
    return send("GET", path, "application/json", new byte[0]);
  }

  /** The {@code items} of a list, which must answer 200. */
  public List<JsonNode> items(String path) throws IOException, InterruptedException {
    Reply reply = get(path);
    if (reply.status() != 200) {
      throw new AssertionError(path + " answered " + reply);
    }
    return reply.json().path("items").valueStream().toList();
  }

  public Reply post(String path, Object body) throws IOException, InterruptedException {
    return send("POST", path, body);
  }

  public Reply send(String method, String path, Object body)
      throws IOException, InterruptedException {
    return send(method, path, "application/json", Json.MAPPER.writeValueAsBytes(body));
  }

  public Reply send(String method, String path, String contentType, byte[] body)
      throws IOException, InterruptedException {
    var request =
        HttpRequest.newBuilder(base.resolve(path))
            .timeout(Duration.ofSeconds(60))
            .header("Content-Type", contentType)
            .method(method, BodyPublishers.ofByteArray(body));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), response.body());
  }
}
