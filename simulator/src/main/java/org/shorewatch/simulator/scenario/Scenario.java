package org.shorewatch.simulator.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.simulator.navtex.NavtexPlan;

/**
 * A coast and what happens off it; docs/simulator.md describes the file.
 *
 * @param mmsi our own station's
 * @param attemptEvery replaces the standard wait between distress attempts, for a quick drill
 */
public record Scenario(
    String mmsi,
    List<SitePlan> sites,
    List<StationPlan> stations,
    @Nullable Span attemptEvery,
    @Nullable List<NavtexPlan> navtex) {
  private static final int MOST_SITES = 10;
  private static final int MOST_STATIONS = 500;

  public List<NavtexPlan> navtexStations() {
    return navtex == null ? List.of() : navtex;
  }

  public Optional<StationPlan> station(String nameOrMmsi) {
    return stations.stream()
        .filter(
            station ->
                station.name().equalsIgnoreCase(nameOrMmsi) || station.mmsi().equals(nameOrMmsi))
        .findFirst();
  }

  /** A station of this scenario by its name, or any by its MMSI; null means us. */
  public Identity identityOf(@Nullable String nameOrMmsi) {
    String digits =
        nameOrMmsi == null ? mmsi : station(nameOrMmsi).map(StationPlan::mmsi).orElse(nameOrMmsi);
    if (!digits.matches("[0-9]{9}")) {
      throw new IllegalArgumentException(
          "'" + digits + "' is neither a station's name nor a nine-digit MMSI");
    }
    return Identity.of(digits);
  }

  /** Throws {@link IllegalArgumentException} for what no single field shows to be wrong. */
  void check() {
    identityOf(null);
    if (sites.isEmpty() || sites.size() > MOST_SITES || stations.size() > MOST_STATIONS) {
      throw new IllegalArgumentException(
          "a scenario has 1 to " + MOST_SITES + " sites and up to " + MOST_STATIONS + " stations");
    }
    if (attemptEvery != null && attemptEvery.seconds() < Action.SHORTEST_REPEAT_SECONDS) {
      throw new IllegalArgumentException("attempt-every must be 5s or more");
    }
    Set<String> names = new HashSet<>();
    sites.forEach(site -> requireNew(names, "site " + site.name()));
    for (StationPlan station : stations) {
      requireNew(names, "station " + station.name());
      requireNew(names, "MMSI " + station.mmsi());
      try {
        station.check(this);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(station.name() + ": " + e.getMessage(), e);
      }
    }
  }

  private static void requireNew(Set<String> names, String name) {
    if (!names.add(name)) {
      throw new IllegalArgumentException(name + " is listed twice");
    }
  }
}
