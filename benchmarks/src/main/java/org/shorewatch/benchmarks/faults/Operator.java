package org.shorewatch.benchmarks.faults;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Console;
import org.shorewatch.benchmarks.rig.Http;
import tools.jackson.databind.JsonNode;

/**
 * Silences each alarm, notes each incident and acknowledges it, and remembers what was confirmed.
 */
final class Operator implements AutoCloseable {
  private static final String NOTE = "Lifeboat tasked";

  private final Http http;
  private final Console console;
  private final Set<String> silenced = ConcurrentHashMap.newKeySet();
  private final Set<String> noted = ConcurrentHashMap.newKeySet();
  private final Set<String> drafted = ConcurrentHashMap.newKeySet();
  private final Set<String> ordered = ConcurrentHashMap.newKeySet();
  private final List<Thread> hands;

  Operator(Http http, Console console) {
    this.http = http;
    this.console = console;
    hands = List.of(keepTrying(this::silenceAlarms), keepTrying(this::workIncidents));
  }

  int silences() {
    return silenced.size();
  }

  int notes() {
    return noted.size();
  }

  int orders() {
    return ordered.size();
  }

  /** How many confirmed actions the platform does not show. */
  int lostActions() throws IOException, InterruptedException {
    int lost = 0;
    for (String alarm : silenced) {
      lost +=
          http.get("/api/v1/alarms/" + alarm).path("state").asString().equals("silenced") ? 0 : 1;
    }
    for (String incident : noted) {
      lost +=
          http.get("/api/v1/incidents/" + incident).path("timeline").toString().contains(NOTE)
              ? 0
              : 1;
    }
    for (String order : ordered) {
      lost += http.get("/api/v1/transmissions/" + order).path("orders").asInt() == 1 ? 0 : 1;
    }
    return lost;
  }

  private void silenceAlarms() throws IOException, InterruptedException {
    for (Console.Shown shown : console.shown().values()) {
      if (!silenced.contains(shown.alarmId())) {
        http.post("/api/v1/alarms/" + shown.alarmId() + "/silence", Map.of());
        silenced.add(shown.alarmId());
      }
    }
  }

  private void workIncidents() throws IOException, InterruptedException {
    for (JsonNode incident : http.get("/api/v1/incidents?state=open&limit=20").path("items")) {
      String id = incident.path("id").asString();
      if (!noted.contains(id)) {
        http.post("/api/v1/incidents/" + id + "/notes", Map.of("text", NOTE));
        noted.add(id);
      }
      // One try for each casualty, so that two equal transmissions can only be one order sent
      // twice.
      if (drafted.add(id)) {
        String draft =
            http.post("/api/v1/transmissions", Map.of("type", "distress-ack", "incidentId", id))
                .path("id")
                .asString();
        http.post("/api/v1/transmissions/" + draft + "/confirm", Map.of());
        ordered.add(draft);
      }
    }
  }

  private static Thread keepTrying(Background.Work work) {
    return Background.start(
        "operator",
        () -> {
          while (true) {
            try {
              work.run();
            } catch (IOException unconfirmed) {
              Thread.sleep(500);
            }
            Thread.sleep(500);
          }
        });
  }

  @Override
  public void close() {
    hands.forEach(Thread::interrupt);
  }
}
