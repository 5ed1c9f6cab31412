package org.shorewatch.simulator.ship;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Objects;
import org.shorewatch.protocol.dsc.call.Coordinates;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.FixTime;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.simulator.air.Antenna;
import org.shorewatch.simulator.scenario.Span;
import org.shorewatch.simulator.scenario.StationPlan;

/** Where a station is, and where its radio believes it to be. */
record Navigator(StationPlan plan, Instant start) {
  /** EN 301 025 §5.5. */
  private static final double STALE_SECONDS = 23.5 * 3600;

  /**
   * A ship turns back after this long, so that a demo left running keeps its fleet off the land.
   */
  private static final double LEG_SECONDS = 3600;

  /** A position as a radio sends it. */
  record Report(Coordinates coordinates, FixTime time, Expansion expansion) {
    static final Report NONE = new Report(Coordinates.NONE, FixTime.NONE, Expansion.NONE);
  }

  Antenna antenna(double seconds) {
    return new Antenna(position(seconds), plan.antennaHeightM());
  }

  Report report(double seconds) {
    Span age = plan.fixAge();
    if (age == null) {
      Position position = position(seconds);
      return new Report(
          Coordinates.of(position),
          timeAt(seconds),
          Expansion.of(Expansion.FinePosition.of(position)));
    }
    return age.seconds() + seconds >= STALE_SECONDS
        ? Report.NONE
        : new Report(Coordinates.of(plan.position()), timeAt(-age.seconds()), Expansion.NONE);
  }

  private FixTime timeAt(double seconds) {
    return FixTime.of(LocalTime.ofInstant(start.plusSeconds((long) seconds), ZoneOffset.UTC));
  }

  private Position position(double seconds) {
    double hoursOut = Math.abs(Math.IEEEremainder(seconds, 2 * LEG_SECONDS)) / 3600;
    double degrees = Objects.requireNonNullElse(plan.speedKn(), 0.0) * hoursOut / 60;
    double course = Math.toRadians(Objects.requireNonNullElse(plan.course(), 0.0));
    Position from = plan.position();
    double east = degrees * Math.sin(course) / Math.max(0.01, Math.cos(Math.toRadians(from.lat())));
    return new Position(
        Math.max(-90, Math.min(90, from.lat() + degrees * Math.cos(course))),
        Math.IEEEremainder(from.lon() + east, 360));
  }
}
