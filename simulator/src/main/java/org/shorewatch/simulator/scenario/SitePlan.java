package org.shorewatch.simulator.scenario;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.simulator.air.Antenna;

/** One of our sites. It receives and can send on each of its frequencies. */
public record SitePlan(
    String name, Position position, @Nullable Double antennaM, @Nullable List<Double> khz) {
  public SitePlan {
    if (name != null && !Site.isName(name)) {
      throw new IllegalArgumentException("the name " + Site.NAME_RULE);
    }
    ScenarioFile.requireWithin("antenna-m", antennaM, 0.1, 5000);
    ScenarioFile.frequencies(khz);
  }

  public Antenna antenna() {
    return new Antenna(position, Objects.requireNonNullElse(antennaM, 50.0));
  }

  public List<Frequency> frequencies() {
    return ScenarioFile.frequencies(khz);
  }
}
