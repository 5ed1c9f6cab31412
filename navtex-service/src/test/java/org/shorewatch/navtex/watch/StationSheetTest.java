package org.shorewatch.navtex.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationSheetTest {
  @Test
  void slotsFollowFromTheLetter() {
    assertThat(read("Niton;e;;;").get(0))
        .extracting(Station::letter, Station::frequencyKhz, Station::own, Station::slots)
        .containsExactly(
            "E", 518.0, false, List.of("00:40", "04:40", "08:40", "12:40", "16:40", "20:40"));
    assertThat(read("Last;X;;;").get(0).slots()).startsWith("03:50").endsWith("23:50");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4209.5;yes;03:00 15:00",
        "4.2095E+03;1;03:00 15:00",
        "4209,5;TRUE;1500, 0300",
        "4 209,50 kHz;x;3:00:00 / 15.00 UTC"
      })
  void cellsAreReadAsPeopleWriteThem(String cells) {
    assertThat(read("Coast;A;" + cells).get(0))
        .extracting(Station::frequencyKhz, Station::own, Station::slots)
        .containsExactly(4209.5, true, List.of("03:00", "15:00"));
  }

  @ParameterizedTest
  @CsvSource({
    "Coast;A;2187.5;;, not on '2187.5'",
    "Coast;A;;maybe;, yes or no",
    "Coast;A;;;25:00, '25:00'",
    "Coast;Z;;;, no slots of its own"
  })
  void badCellIsNamed(String row, String cause) {
    assertThatThrownBy(() -> read(row)).hasMessageContaining(cause);
  }

  private static List<Station> read(String row) {
    return StationSheet.read(("name;letter;frequency;own;slots\n" + row).getBytes(UTF_8));
  }
}
