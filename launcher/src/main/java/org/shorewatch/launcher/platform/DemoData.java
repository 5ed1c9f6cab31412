package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.shorewatch.messaging.Json;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.simulator.navtex.NavtexPlan;
import org.shorewatch.simulator.scenario.Scenario;
import org.shorewatch.simulator.scenario.StationPlan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives the demo its registers and areas through the API, as an administrator would. */
record DemoData(String console, String token) {
  private static final Logger log = LoggerFactory.getLogger(DemoData.class);
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  void importNames(Scenario scenario) throws InterruptedException {
    for (boolean coast : List.of(false, true)) {
      List<String> rows =
          scenario.stations().stream()
              .filter(station -> (station.kind() == StationPlan.Equipment.COAST) == coast)
              .map(station -> CSVFormat.DEFAULT.format(station.mmsi(), station.name()))
              .toList();
      if (!rows.isEmpty()) {
        send(
            "POST",
            "registers/" + (coast ? "coast-stations" : "vessels") + "/import",
            "text/csv",
            BodyPublishers.ofString("MMSI,Name\n" + String.join("\n", rows)));
      }
    }
  }

  /** {@code start} is when the scenario began, from which the stations' slots follow. */
  void listNavtexStations(Scenario scenario, Instant start) throws InterruptedException {
    for (NavtexPlan plan : scenario.navtexStations()) {
      Map<String, Object> station =
          Map.of(
              "name",
              plan.name(),
              "letter",
              plan.letter(),
              "frequencyKhz",
              plan.frequency().khz(),
              "own",
              Boolean.TRUE.equals(plan.own()),
              "slots",
              plan.slots(start),
              "origin",
              Origin.SIMULATED);
      if (!plan.slots(start).isEmpty()) {
        send(
            "POST",
            "navtex/stations",
            "application/json",
            BodyPublishers.ofString(Json.write(station)));
      }
    }
  }

  void drawAreas() throws IOException, InterruptedException {
    try (InputStream areas =
        Objects.requireNonNull(DemoData.class.getResourceAsStream("/demo-areas.geojson"))) {
      send("PUT", "areas", "application/json", BodyPublishers.ofByteArray(areas.readAllBytes()));
    }
  }

  /** The demo works without either, so a failure is only logged. */
  private void send(String method, String route, String type, BodyPublisher body)
      throws InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(console + "/api/v1/" + route))
            .timeout(Duration.ofSeconds(30))
            .header("Authorization", "Bearer " + token)
            .header("Content-Type", type)
            .method(method, body)
            .build();
    try {
      HttpResponse<String> response = HTTP.send(request, BodyHandlers.ofString());
      if (response.statusCode() != 200) {
        log.warn("The demo's {} was refused: {}", route, response.body());
      }
    } catch (IOException e) {
      log.warn("The demo's {} failed: {}", route, e.toString());
    }
  }
}
