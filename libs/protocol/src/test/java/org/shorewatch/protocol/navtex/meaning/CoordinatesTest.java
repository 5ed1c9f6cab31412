package org.shorewatch.protocol.navtex.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "54-35.4N 016-08.8E",
        "54-35,4N 016-08,8E",
        "54-35.40N 16-08.80E",
        "54-35-24N 016-08-48E",
        "54-35-24.0N 016-08-48.0E",
        "54 35.4N 016 08.8E",
        "54 35 24N 016 08 48E",
        "54°35.4'N 016°08.8'E",
        "54° 35,4′ N – 016° 08,8′ E",
        "54°35'24\"N 16°08'48\"E",
        "54 35'.4N 016 08'.8E",
        "5435.4N 01608.8E",
        "543524N0160848E",
        "54.35.4N 016.08.8E",
        "54:35.4N 016:08.8E",
        "N 54-35.4 E 016-08.8",
        "N54°35.4' E16°08.8'",
        "54-35.4 N, 016-08.8 E",
        "54-35.4N/016-08.8E",
        "54-35.4N-016-08.8E",
        "54-35.4N016-08.8E",
        "54-35.4N\r\n016-08.8E",
        "LAT. 54 35.4N - LONG. 016 08.8E",
        "54 DEG 35.4 MIN NORTH 16 DEG 08.8 MIN EAST",
        "54-35.4n 016-08.8e",
        "54.59N 16.1466667E",
        "54-35.4N*016-08.8E*",
        "IN*54-35.4N 016-08.8E",
        "1.54-35.4N 016-08.8E",
        "BUOY NO 26 54 35.4N 016 08.8E"
      })
  void readsEachWayOfWritingOnePosition(String written) {
    assertThat(positions("WRECK AT " + written + ". KEEP CLEAR"))
        .containsExactly("54°35.4000'N 016°08.8000'E");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "33-54S 018-26W | 33°54'S 018°26'W",
        "1-16N 103-50E | 01°16'N 103°50'E",
        "5435N 01608E | 54°35'N 016°08'E",
        "25.5N 080.1W | 25°30'N 080°06'W",
        "LOW 990 AT 62N 020W | 62°00'N 020°00'W",
        "60-07N 029-28-30E | 60°07.0000'N 029°28.5000'E"
      })
  void readsOtherHemispheresAndPrecisions(String written, String position) {
    assertThat(positions(written)).containsExactly(position);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "55-2*.8N 011-02.1E",
        "*5-21.8N 011-02.1E",
        "5*-21.8N 011-02.1E",
        "55*21.8N 011-02.1E",
        "55-21*8N 011-02.1E",
        "55-21.*N 011-02.1E",
        "55-21.8* 011-02.1E",
        "55-21.8N *11-02.1E",
        "55-21.8N 0*1-02.1E",
        "55-21.8N 011-02.1*",
        "60*07-12N 029-26-00E",
        "*0-07-12N 029-26-00E",
        "55-2.8N 011-02.1E",
        "55-61.8N 011-02.1E",
        "95-21.8N 011-02.1E",
        "55-21.8N 181-02.1E",
        "155-21.8N 011-02.1E",
        "N 55-21.8 E 011-02.*",
        "2*.5N 080.1W",
        "55-21.8*N 011-02.1E",
        "55-21.8N 011-02.1EPQ"
      })
  void damagedPositionIsNotPlotted(String written) {
    assertThat(positions("PSN " + written + " KEEP CLEAR")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "210500-211600 UTC APR",
        "2023-04-25 FROM 03:00 TO 23:59",
        "NAV WARN 054/23 ON 2187.5 KHZ 4209.5 KHZ",
        "N 10-15 W 20-25",
        "WIND 10-15 N 20-25 E",
        "FL(5)Y.20S 1M",
        "ISO W 6S 18M",
        "FL 10S 15 W"
      })
  void otherNumbersAreNotPositions(String written) {
    assertThat(positions(written)).isEmpty();
  }

  private static List<String> positions(String text) {
    return Meaning.of(text, Instant.EPOCH).shapes().stream()
        .flatMap(shape -> shape.points().stream())
        .map(Object::toString)
        .toList();
  }
}
