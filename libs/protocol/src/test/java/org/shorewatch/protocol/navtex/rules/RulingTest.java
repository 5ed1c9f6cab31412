package org.shorewatch.protocol.navtex.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.shorewatch.protocol.navtex.rules.Presentation.NO_HEADER;
import static org.shorewatch.protocol.navtex.rules.Presentation.REPEAT;
import static org.shorewatch.protocol.navtex.rules.Presentation.SHOWN;
import static org.shorewatch.protocol.navtex.rules.Presentation.STATION_EXCLUDED;
import static org.shorewatch.protocol.navtex.rules.Presentation.SUBJECT_EXCLUDED;
import static org.shorewatch.protocol.navtex.rules.Presentation.TOO_DAMAGED;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.reading.Copy;

/** The tests of IEC 61097-6 §5.2, on a virtual clock. */
class RulingTest {
  private static final String TEXT = Emission.TEST_LINE.repeat(4);
  private static final List<String> IDS =
      IntStream.range(0, 110).mapToObj(n -> "J" + "AB".charAt(n / 90) + (10 + n % 90)).toList();

  private final Map<String, Instant> store = new HashMap<>();
  private Filter filter = Filter.NONE;
  private Instant now = Instant.parse("2026-03-01T00:00:00Z");

  @Test
  void excludedStationIsNeitherShownNorStored_5_2_2() {
    filter = new Filter(List.of("k"), List.of());

    assertThat(List.of("KA01", "KB01", "KE01", "KL01"))
        .allMatch(id -> hear(id, TEXT) == STATION_EXCLUDED);
    assertThat(store).isEmpty();
    assertThat(hear("JA01", TEXT)).isEqualTo(SHOWN);
  }

  @Test
  void excludedSubjectIsNeitherShownNorStored_5_2_3() {
    filter = new Filter(List.of(), List.of("C", "E", "F", "Z"));

    assertThat(List.of("JC01", "JE01", "JF01", "JZ01"))
        .allMatch(id -> hear(id, TEXT) == SUBJECT_EXCLUDED);
    assertThat(store).isEmpty();
    assertThat(hear("JG01", TEXT)).isEqualTo(SHOWN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "B", "D", "l"})
  void warningsCannotBeExcluded_5_2_3(String subject) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Filter(List.of(), List.of(subject)))
        .withMessageContaining("cannot be excluded");
  }

  @Test
  void repeatsAreSuppressedFor59HoursButNotFor73_5_2_8_and_5_2_9() {
    assertThat(IDS).allMatch(id -> hear(id, TEXT) == SHOWN);
    assertThat(IDS).allMatch(id -> hear(id, TEXT) == REPEAT);

    now = now.plus(Duration.ofHours(59));
    assertThat(hear(IDS.get(0), TEXT)).isEqualTo(REPEAT);

    now = now.plus(Duration.ofHours(14));
    assertThat(IDS).allMatch(id -> hear(id, TEXT) == SHOWN);
  }

  @Test
  void underFourPercentIsShownAndStored_5_2_10() {
    assertThat(IDS.subList(0, 35)).allMatch(id -> hear(id, losingEvery(26)) == SHOWN);
    assertThat(store).hasSize(35);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 4})
  void upTo33PercentIsShownButNotStored_5_2_11(int period) {
    assertThat(IDS.subList(0, 35)).allMatch(id -> hear(id, losingEvery(period)) == SHOWN);
    assertThat(store).isEmpty();
  }

  @Test
  void over33PercentIsNeitherShownNorStored_5_2_12() {
    assertThat(IDS.subList(0, 35)).allMatch(id -> hear(id, losingEvery(2)) == TOO_DAMAGED);
    assertThat(store).isEmpty();
  }

  @Test
  void aFadeHoldsAMessageBackOnlyIfItLasts_3_2_6() {
    assertThat(hear("JA01", TEXT + "*".repeat(20) + TEXT)).isEqualTo(SHOWN);
    assertThat(hear("JA02", TEXT + "*".repeat(40) + TEXT)).isEqualTo(TOO_DAMAGED);
  }

  @Test
  void headerMustBeClean_4_2_2() {
    assertThat(hear("JA*1", TEXT)).isEqualTo(NO_HEADER);
  }

  @Test
  void messageWithoutNnnnIsNotStored() {
    assertThat(Ruling.on(new Copy("JA01", TEXT, false, false), filter, null, now))
        .isEqualTo(new Ruling(SHOWN, null));
  }

  @Test
  void serial00AndSearchAndRescueAreAlwaysShown_4_2_4() {
    filter = new Filter(List.of("K"), List.of("E"));

    assertThat(List.of("KE00", "KE00", "KD01")).allMatch(id -> hear(id, TEXT) == SHOWN);
    assertThat(hear("KD02", losingEvery(2))).isEqualTo(SHOWN);
  }

  private Presentation hear(String id, String text) {
    now = now.plusSeconds(10);
    Ruling ruling = Ruling.on(new Copy(id, text, true, false), filter, store.get(id), now);
    store.compute(id, (key, old) -> ruling.storedAt());
    return ruling.presentation();
  }

  private static String losingEvery(int period) {
    return TEXT.replaceAll("(?s)(.{" + (period - 1) + "}).", "$1*");
  }
}
