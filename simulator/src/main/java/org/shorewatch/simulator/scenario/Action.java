package org.shorewatch.simulator.scenario;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.call.Category;
import org.shorewatch.protocol.dsc.call.Channel;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/**
 * Something that a station does {@code at} a time, and perhaps again {@code every} so often.
 *
 * @param to a station's name or an MMSI
 * @param casualty the name of the station that a relay or an acknowledgement is about
 */
public record Action(
    Span at,
    @Nullable Span every,
    Kind send,
    @Nullable List<Double> khz,
    @Nullable String to,
    @Nullable String casualty,
    @Nullable String nature,
    @Nullable String category,
    @Nullable String channel) {

  static final double SHORTEST_REPEAT_SECONDS = 5;

  public enum Kind {
    ALERT,
    CANCEL,
    /** Ends the alerts without a word, as when the radio is lost. */
    NOTHING,
    RELAY,
    ACKNOWLEDGEMENT,
    TEST,
    POLL,
    POSITION_REQUEST,
    INDIVIDUAL,
    ALL_SHIPS
  }

  public List<Frequency> frequencies() {
    return ScenarioFile.frequencies(khz);
  }

  public Nature natureOr(Nature otherwise) {
    return nature == null ? otherwise : Nature.named(nature);
  }

  public Category categoryOr(Category otherwise) {
    return category == null ? otherwise : Category.named(category);
  }

  public Channel channelFor(Frequency calling) {
    return Channel.parse(
        Objects.requireNonNullElse(channel, calling.mode() == Mode.DSC_VHF ? "16" : "2182 kHz"));
  }

  /** Reads every field once, so that a mistake shows at the start rather than in mid-drill. */
  void check(Scenario scenario) {
    natureOr(Nature.UNDESIGNATED);
    categoryOr(Category.ROUTINE);
    channelFor(Frequency.CHANNEL_70);
    scenario.identityOf(to);
    if (every != null && every.seconds() < SHORTEST_REPEAT_SECONDS) {
      throw new IllegalArgumentException("'every' must be 5s or more");
    }
    if (casualty == null ? send == Kind.ACKNOWLEDGEMENT : scenario.station(casualty).isEmpty()) {
      throw new IllegalArgumentException("'casualty' must name a station of this scenario");
    }
    List<Double> mfHf =
        frequencies().stream().filter(f -> f.mode() == Mode.DSC_HF).map(Frequency::khz).toList();
    if (send == Kind.ALERT
        && mfHf.size() > 1
        && (mfHf.size() > 6 || !mfHf.containsAll(List.of(2187.5, 8414.5)))) {
      throw new IllegalArgumentException(
          "a multi-frequency attempt uses up to six MF/HF frequencies, among them 2187.5 and 8414.5");
    }
  }
}
