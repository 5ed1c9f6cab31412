package org.shorewatch.benchmarks.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.JsonNode;

/**
 * A client of the event stream that reconnects as the console does, and notes each distress alarm.
 */
public final class Console implements AutoCloseable {
  /** When, by {@link System#nanoTime}, an alarm was first shown as sounding. */
  public record Shown(String alarmId, long nanos) {}

  private static final int STALE_MS = 7000;

  private final Http http;
  private final Map<String, Shown> byCasualty = new ConcurrentHashMap<>();
  private final Thread reader;
  private volatile boolean connected;
  private String lastEventId = "";

  public Console(Http http) {
    this.http = http;
    reader = Background.start("console", this::watch);
  }

  public Map<String, Shown> shown() {
    return byCasualty;
  }

  public boolean isConnected() {
    return connected;
  }

  private void watch() throws InterruptedException {
    while (!Thread.currentThread().isInterrupted()) {
      try {
        read();
      } catch (IOException lost) {
        connected = false;
      }
      Thread.sleep(500);
    }
  }

  /**
   * A blocking connection costs less than the asynchronous client, and fifty share the platform's
   * cores.
   */
  private void read() throws IOException {
    var connection =
        (HttpURLConnection) http.base().resolve("/api/v1/events").toURL().openConnection();
    http.headers().forEach(connection::setRequestProperty);
    connection.setRequestProperty("Accept", "text/event-stream");
    if (!lastEventId.isEmpty()) {
      connection.setRequestProperty("Last-Event-ID", lastEventId);
    }
    connection.setReadTimeout(STALE_MS);
    try (var lines =
        new BufferedReader(new InputStreamReader(connection.getInputStream(), UTF_8))) {
      String event = "";
      for (String line = lines.readLine();
          line != null && !Thread.currentThread().isInterrupted();
          line = lines.readLine()) {
        connected = true;
        if (line.startsWith("event:")) {
          event = line.substring("event:".length()).strip();
        } else if (line.startsWith("id:")) {
          lastEventId = line.substring("id:".length()).strip();
        } else if (line.startsWith("data:")
            && (event.equals("alarm") || event.equals("sounding"))) {
          long nanos = System.nanoTime();
          JsonNode data = Json.MAPPER.readTree(line.substring("data:".length()));
          (event.equals("alarm") ? java.util.List.of(data) : data.path("items").values())
              .forEach(alarm -> note(alarm, nanos));
        }
      }
    } finally {
      connection.disconnect();
    }
  }

  private void note(JsonNode alarm, long nanos) {
    if (alarm.path("priority").asString().equals("distress")
        && alarm.path("state").asString().equals("sounding")
        && alarm.path("casualty").isString()) {
      byCasualty.putIfAbsent(
          alarm.path("casualty").asString(), new Shown(alarm.path("id").asString(), nanos));
    }
  }

  @Override
  public void close() {
    reader.interrupt();
  }
}
