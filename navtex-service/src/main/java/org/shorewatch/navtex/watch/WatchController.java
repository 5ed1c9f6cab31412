package org.shorewatch.navtex.watch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class WatchController {
  record NewStation(
      String name,
      String letter,
      @Nullable Double frequencyKhz,
      @Nullable Boolean own,
      @Nullable List<String> slots,
      @Nullable Origin origin) {}

  record ImportedStations(int imported) {}

  record StationSlots(Station station, List<Slot> slots) {}

  private final Stations stations;
  private final Airtime airtime;
  private final Clock clock;

  WatchController(Stations stations, Airtime airtime, Clock clock) {
    this.stations = stations;
    this.airtime = airtime;
    this.clock = clock;
  }

  @GetMapping("/api/v1/navtex/stations")
  Page<Station> listNavtexStations() {
    return Page.whole(stations.all());
  }

  @PostMapping("/api/v1/navtex/stations")
  Station saveNavtexStation(@RequestBody NewStation given, Caller caller) {
    caller.require(Role.OPERATOR);
    Station station;
    try {
      station =
          Station.of(
              Objects.requireNonNullElse(given.name(), ""),
              Objects.requireNonNullElse(given.letter(), ""),
              Objects.requireNonNullElse(given.frequencyKhz(), StationSheet.INTERNATIONAL_KHZ),
              Objects.requireNonNullElse(given.own(), false),
              Objects.requireNonNullElse(given.slots(), List.of()),
              Objects.requireNonNullElse(given.origin(), Origin.LIVE));
    } catch (IllegalArgumentException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST, e.getMessage() + ".");
    }
    stations.save(List.of(station));
    return station;
  }

  @PostMapping("/api/v1/navtex/stations/import")
  ImportedStations importNavtexStations(
      @RequestBody(required = false) byte @Nullable [] file, Caller caller) {
    caller.require(Role.OPERATOR);
    List<Station> listed = StationSheet.read(file == null ? new byte[0] : file);
    stations.save(listed);
    return new ImportedStations((int) listed.stream().map(Station::key).distinct().count());
  }

  @DeleteMapping("/api/v1/navtex/stations/{key}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void removeNavtexStation(@PathVariable String key, Caller caller) {
    caller.require(Role.OPERATOR);
    if (!stations.remove(key)) {
      throw Refusal.notFound("station");
    }
  }

  @GetMapping("/api/v1/navtex/slots")
  Page<StationSlots> listNavtexSlots(@RequestParam(defaultValue = "24") int hours) {
    if (hours < 1 || hours > Airtime.HISTORY.toHours()) {
      throw Refusal.badParameter("hours", "must be 1 to " + Airtime.HISTORY.toHours());
    }
    Instant now = clock.instant();
    Instant from = now.minus(Duration.ofHours(hours));
    return Page.whole(
        stations.all().stream()
            .map(station -> new StationSlots(station, airtime.slots(station, from, now)))
            .toList());
  }
}
