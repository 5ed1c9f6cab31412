package org.shorewatch.simulator.ship;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.identity.Mmsi;
import org.shorewatch.protocol.identity.MmsiKind;
import org.shorewatch.simulator.air.Air;
import org.shorewatch.simulator.air.Emission;
import org.shorewatch.simulator.scenario.Action;
import org.shorewatch.simulator.scenario.Scenario;
import org.shorewatch.simulator.scenario.Span;
import org.shorewatch.simulator.scenario.StationPlan;

/** Plays a scenario's stations on the air, as fast as the air's clock runs. */
public final class Sea {
  private static final double READABLE_DB = 6;
  private static final double HOPELESS_DB = -6;

  /** Is told of each call that a station sends. */
  interface Logbook {
    void sent(Call call, Expansion expansion, Emission emission);
  }

  private final Logbook logbook;
  private final Scenario scenario;
  private final Air air;
  private final RandomGenerator random;
  private final Agenda agenda = new Agenda();
  private final Map<String, Station> stations = new LinkedHashMap<>();

  /** {@code start} is the time of day at which the air's clock reads zero. */
  public Sea(Scenario scenario, Air air, Instant start, RandomGenerator random) {
    this(scenario, air, start, random, (call, expansion, emission) -> {});
  }

  Sea(Scenario scenario, Air air, Instant start, RandomGenerator random, Logbook logbook) {
    this.logbook = logbook;
    this.scenario = scenario;
    this.air = air;
    this.random = random;
    for (StationPlan plan : scenario.stations()) {
      var navigator = new Navigator(plan, start);
      var station = new Station(plan, this, navigator, new Radio(air, navigator, random));
      stations.put(plan.mmsi(), station);
      plan.actions().forEach(action -> after(action.at().seconds(), () -> act(station, action)));
    }
  }

  /** Does all that has come due. Call it several times a second. */
  public synchronized void advance() {
    agenda.runUpTo(now());
  }

  /** Puts one of our sites' transmissions on the air. The stations get only its audio. */
  public synchronized void broadcast(Emission emission) {
    air.send(emission);
    agenda.at(
        emission.endSeconds(),
        () ->
            listeners(emission, HOPELESS_DB)
                .forEach(
                    station ->
                        station
                            .radio()
                            .demodulate(emission)
                            .forEach(call -> station.hear(call, emission.frequency()))));
  }

  /** Between simulated stations there is nothing to prove, so the modem's work is spared. */
  void carry(Call call, Expansion expansion, Emission emission) {
    logbook.sent(call, expansion, emission);
    agenda.at(
        emission.endSeconds(),
        () ->
            listeners(emission, READABLE_DB)
                .forEach(station -> station.hear(call, emission.frequency())));
  }

  void after(double seconds, Runnable work) {
    agenda.at(now() + seconds, work);
  }

  double now() {
    return air.now();
  }

  Scenario scenario() {
    return scenario;
  }

  RandomGenerator random() {
    return random;
  }

  Station station(String nameOrMmsi) {
    return Objects.requireNonNull(stations.get(scenario.identityOf(nameOrMmsi).text()));
  }

  /** Null means us. */
  Address address(@Nullable String nameOrMmsi) {
    Identity identity = scenario.identityOf(nameOrMmsi);
    return new Mmsi(identity.text()).kind() == MmsiKind.SHIP_GROUP
        ? new Address.Group(identity)
        : new Address.Station(identity);
  }

  private void act(Station station, Action action) {
    Span every = action.every();
    if (every != null) {
      after(every.seconds(), () -> act(station, action));
    }
    station.act(action);
  }

  private Stream<Station> listeners(Emission emission, double leastDb) {
    return stations.values().stream()
        .filter(station -> station.plan().kind().covers(emission.frequency()))
        .filter(
            station ->
                !station.radio().wasSendingDuring(emission)
                    && station.radio().snrDb(emission) >= leastDb);
  }
}
