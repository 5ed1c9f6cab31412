package org.shorewatch.simulator.scenario;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.identity.Mmsi;
import org.shorewatch.protocol.radio.Frequency;

/**
 * A ship, a man-overboard device or another coast station.
 *
 * @param mmsi each {@code x} in the file becomes a random digit, so that each run is a new case
 * @param fixAge set when the radio has lost its navigator: how old its position is at the start
 * @param answers false for a radio that leaves polls, tests and calls unanswered
 */
public record StationPlan(
    String name,
    String mmsi,
    @Nullable Equipment equipment,
    Position position,
    @Nullable Double course,
    @Nullable Double speedKn,
    @Nullable Double antennaM,
    @Nullable Span fixAge,
    @Nullable Boolean answers,
    @Nullable List<Action> does) {

  private static final Pattern ANY_DIGIT = Pattern.compile("[xX]");

  /** The class of its DSC equipment. */
  public enum Equipment {
    /** VHF and MF/HF. */
    CLASS_A(20),
    /** VHF alone. */
    CLASS_D(8),
    /** A man-overboard device. */
    CLASS_M(0.3),
    COAST(80);

    private final double antennaM;

    Equipment(double antennaM) {
      this.antennaM = antennaM;
    }

    public boolean covers(Frequency frequency) {
      return this == CLASS_A || this == COAST || frequency.equals(Frequency.CHANNEL_70);
    }
  }

  public StationPlan {
    if (mmsi != null) {
      mmsi =
          new Mmsi(
                  ANY_DIGIT
                      .matcher(mmsi)
                      .replaceAll(x -> Integer.toString(ThreadLocalRandom.current().nextInt(10))))
              .digits();
    }
    ScenarioFile.requireWithin("course", course, 0, 360);
    ScenarioFile.requireWithin("speed-kn", speedKn, 0, 100);
    ScenarioFile.requireWithin("antenna-m", antennaM, 0.1, 5000);
  }

  public Equipment kind() {
    return Objects.requireNonNullElse(equipment, Equipment.CLASS_D);
  }

  public double antennaHeightM() {
    return Objects.requireNonNullElse(antennaM, kind().antennaM);
  }

  public List<Action> actions() {
    return Objects.requireNonNullElse(does, List.of());
  }

  void check(Scenario scenario) {
    for (Action action : actions()) {
      action.check(scenario);
      if (!action.frequencies().stream().allMatch(kind()::covers)) {
        throw new IllegalArgumentException("only class-a and coast equipment can send on MF/HF");
      }
    }
  }
}
