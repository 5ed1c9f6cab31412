package org.shorewatch.protocol.navtex.meaning;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.protocol.navtex.reading.Copy;

class MeaningTest {
  private static final Instant HEARD = Instant.parse("2026-01-02T12:00:00Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BUOYS IN PSN @1, @2 AND @3 | point point point",
        "FIRING IN AREA BOUNDED BY LINES JOINING @1 @2 @3 @4 | area4",
        "IN AREA: A. @1 B. @2 C. @3 | area3",
        "CLOSED: @1 @2 @3 @1 | area3",
        "CABLE WORK ALONG TRACKLINE JOINING @1, @2, @3 | line3",
        "SURVEY FROM @1 TO @2 | line2",
        "MINES ALONG THE LINES 1. @1, @2 2. @3 AND @4 | line2 line2",
        "RIG AT @1 UNLIT. WRECK AT @2 | point point",
        "WITHIN 2 NM OF @1 | circle2.00",
        "WRECK AT @1. KEEP CLEAR WITHIN A RADIUS OF 926 METRES | circle0.50",
        "BUOY AT @1 UNLIT. FIRING IN 0,5 MILE RADIUS CENTRED ON @2 | point circle0.50",
        "WRECK AT @1. BERTH OF 500 METRES REQUESTED | point",
        "WRECK AT @1. RADIUS OF *00 METRES | point",
        "AREA BOUNDED BY @1 @2 @3 54-1*.0N 010-40.0E | point point point",
        "AREA BOUNDED BY @1 @2 @3 ***************** @4 | point point point point"
      })
  void wordsAroundThePositionsGiveTheShape(String text, String expected) {
    String shapes =
        Meaning.of(text.replaceAll("@(\\d)", "54-$10.0N 01$1-00.0E"), HEARD).shapes().stream()
            .map(MeaningTest::describe)
            .collect(joining(" "));

    assertThat(shapes).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "011405 UTC JAN | 2026-01-01T14:05:00Z |",
        "301405 UTC DEC CANCEL THIS MSG 051200 UTC JAN | 2025-12-30T14:05:00Z | 2026-01-05T12:00:00Z",
        "062040 UTC NOV 21 | 2021-11-06T20:40:00Z |",
        "201015 UTC APR KAL NAV WARN 201/23 CANCEL 292200 UTC APR. | 2023-04-20T10:15:00Z | 2023-04-29T22:00:00Z",
        "151128Z DEC 25 CANCEL THIS MESSAGE 28 DEC= | 2025-12-15T11:28:00Z | 2025-12-29T00:00:00Z",
        "CANCEL THIS MSG 192359 UTC JUN 26. | | 2026-06-19T23:59:00Z",
        "277211 UTC JAN CANCEL 29*200 UTC JAN | |",
        "CANCEL WZ 12/25 AND THIS MSG | | 2026-01-02T12:00:00Z"
      })
  void findsTheYearsThatTheTextLeavesOut(String text, Instant issued, Instant expires) {
    assertThat(Meaning.of(text, HEARD))
        .extracting(Meaning::issuedAt, Meaning::expiresAt)
        .containsExactly(issued, expires);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CANCEL GERMAN NAV WARN 250/26. | GERMAN 250/26",
        "CANCEL NAVIGATIONAL WARNING NO. 390 | GERMAN 390/26",
        "CANCEL NAVIGATIONAL WARNING NO. 420 | GERMAN 420",
        "CANCEL NAVAREA I 12/25, 14/25 AND 15/2025 | NAVAREA I 12/25,NAVAREA I 14/25,NAVAREA I 15/25",
        "CANCEL PA16 24-11-2021 | PA16",
        "DANISH NAV WARN 017/26 IS CANCELLED | DANISH 17/26",
        "CANCEL GERMAN NAV WARN 25*/26 | ''",
        "CANCEL 292200 UTC APR | ''",
        "CANCEL THIS MESSAGE 28 MAY | ''"
      })
  void findsWhatIsCancelled(String ending, String cancelled) {
    Meaning meaning = Meaning.of("GERMAN NAV WARN 398/26\nLIGHT RESTORED.\n" + ending, HEARD);

    assertThat(meaning.number()).hasToString("GERMAN 398/26");
    assertThat(String.join(",", meaning.cancels())).isEqualTo(cancelled);
  }

  @Test
  void textThatBreaksOffCancelsNothingByHalfANumber() {
    Copy copy = new Copy("JA12", "GERMAN NAV WARN 398/26\nCANCEL GERMAN NAV WARN 25", false, false);

    assertThat(Meaning.of(copy, HEARD).cancels()).isEmpty();
  }

  @Test
  void numbersMatchAcrossAbbreviationsButNotAcrossSeriesOrYears() {
    WarningNumber number = new WarningNumber("KALININGRAD", 12, 2026);

    assertThat(number.matches(new WarningNumber("KAL", 12, null), false)).isTrue();
    assertThat(number.matches(new WarningNumber("POLISH", 12, 2026), true)).isFalse();
    assertThat(number.matches(new WarningNumber("KAL", 12, 2025), true)).isFalse();
    assertThat(number.matches(new WarningNumber(null, 12, 2026), false)).isFalse();
    assertThat(
            new WarningNumber("NAVAREA I", 1, 2026)
                .matches(new WarningNumber("NAVAREA III", 1, 2026), true))
        .isFalse();
  }

  private static String describe(Shape shape) {
    String kind = shape.kind().name().toLowerCase(Locale.ROOT);
    return switch (shape.kind()) {
      case POINT -> kind;
      case CIRCLE -> String.format(Locale.ROOT, "circle%.2f", shape.radiusNm());
      case LINE, AREA -> kind + shape.points().size();
    };
  }
}
