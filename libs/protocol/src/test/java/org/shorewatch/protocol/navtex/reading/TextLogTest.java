package org.shorewatch.protocol.navtex.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextLogTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\n\r", "\r\r\n", "\n\r"})
  void readsAnyLineEnding(String ending) {
    String log = "ZCZC PA11\nNORTH SEA\nBUOY ADRIFT\nNNNN\n".replace("\n", ending);

    assertThat(TextLog.read(log))
        .containsExactly(new Copy("PA11", "NORTH SEA\nBUOY ADRIFT", true, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void keepsBlankLines(String ending) {
    assertThat(TextLog.read("ZCZC PA11\nA\n\nB\nNNNN".replace("\n", ending)))
        .extracting(Copy::text)
        .containsExactly("A\n\nB");
  }

  @ParameterizedTest
  @CsvSource({
    "0ZCZC FA67, FA67", "CZCZC JE77, JE77", "ZCZCJE77, JE77", "ZC_C JE77, JE77", "CZC JE77, JE77",
    "zczc je77, JE77", "ZCZC J_77, J*77", "ZCZC JD_UU, JD**", "ZCZC JEUU, JE**", "ZCZC, ****"
  })
  void readsWhatThereIsOfAHeader(String line, String header) {
    assertThat(TextLog.read(line + "\nBUOY ADRIFT\nNNNN"))
        .containsExactly(new Copy(header, "BUOY ADRIFT", true, false));
  }

  @Test
  void dropsColourCodesAndControlCharacters() {
    assertThat(TextLog.read("\u001B[1;32mZCZC JA01\u001B[0m\nBUOY\u0007 ADRIFT\nNNNN\u001A"))
        .containsExactly(new Copy("JA01", "BUOY ADRIFT", true, false));
  }

  @Test
  void marksLossesAndMissingEnds() {
    String log =
        "2026-03-01 04:40:02 UTC\nZCZC JA01\nBU_Y\nZCZC JA02\nWIND NNW\nNNN\nLIGHTHOUSE UNLIT";

    assertThat(TextLog.read(log))
        .containsExactly(
            new Copy("JA01", "BU*Y", false, false),
            new Copy("JA02", "WIND NNW", false, false),
            new Copy("****", "LIGHTHOUSE UNLIT", false, false));
    assertThat(TextLog.read(log).get(0).errorRate()).isEqualTo(0.25);
  }

  @Test
  void aLongLogGivesEveryMessageOnceAndAsItGoes() {
    List<Copy> sent =
        IntStream.range(0, 5000)
            .mapToObj(n -> new Copy("JA" + (10 + n % 90), "WARNING NUMBER " + n, true, false))
            .toList();
    List<Copy> read = new ArrayList<>();
    TextLog log = new TextLog(read::add);

    sent.forEach(
        copy -> log.accept("ZCZC " + copy.header() + "\r\n" + copy.text() + "\r\nNNNN\r\n"));
    assertThat(read).hasSizeGreaterThan(2500);
    log.finish();

    assertThat(read).isEqualTo(sent);
  }

  @Test
  void anEndlessMessageIsCutAndNothingIsLost() {
    List<Copy> copies = TextLog.read("ZCZC JA01\n" + "ABCDEFGHIJ".repeat(25_000) + "\nNNNN");

    assertThat(copies.get(0))
        .extracting(Copy::id, Copy::cut, Copy::complete)
        .containsExactly("JA01", true, false);
    assertThat(copies.stream().mapToInt(Copy::readableCharacters).sum()).isEqualTo(250_000);
  }

  @Test
  void aRadiosReportNeedsNoFrame() {
    Copy whole = new Copy("JA01", "BUOY ADRIFT", true, false);

    assertThat(TextLog.reported("JA01", "BUOY ADRIFT\r\n", true)).containsExactly(whole);
    assertThat(TextLog.reported("JA01", "ZCZC JA01\r\nBUOY ADRIFT\r\nNNNN", true))
        .containsExactly(whole);
    assertThat(TextLog.reported(null, "BUOY", false))
        .containsExactly(new Copy("****", "BUOY", false, false));
  }
}
