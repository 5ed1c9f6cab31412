package org.shorewatch.protocol.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.radio.Frequency;

class DscSentenceTest {
  private static final String ALERT = "CDDSC,12,2359991230,12,05,00,1502700331,0829,,,S,E";
  private static final String ALERT_SYMBOLS = "112 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127";

  static String checked(String body) {
    return String.format("$%s*%02X", body, body.chars().reduce(0, (a, b) -> a ^ b));
  }

  private static List<Report.Call> read(String... lines) {
    List<Report.Call> calls = new ArrayList<>();
    var reader = new SentenceReader(report -> calls.add((Report.Call) report));
    for (int i = 0; i < lines.length; i++) {
      reader.accept(lines[i], Instant.EPOCH.plusSeconds(i));
    }
    return calls;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          alert          | CDDSC,12,2359991230,12,05,00,1502700331,0829,,,S,           | 112 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127
          no category    | CTDSC,12,2359991230,,05,09,1502700331,0829,,,S,             | 112 23 59 99 12 30 105 15 2 70 3 31 8 29 109 127
          nine digits    | CDDSC,12,235999123,12,05,00,,, , , S,                       | 112 23 59 99 12 30 105 99 99 99 99 99 88 88 100 127
          self-cancel    | CDDSC,12,2359991230,12,05,00,1502700331,0829,2359991230,,S, | 116 112 23 59 99 12 30 110 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127
          ack            | CVDSC,16,0023299900,12,10,00,1502700331,0829,2359991230,05,B,, | 116 112 0 23 29 99 0 110 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127
          relay          | CDDSC,16,0023299900,12,112,00,1502700331,0829,2359991230,05,S | 116 112 0 23 29 99 0 112 23 59 99 12 30 105 15 2 70 3 31 8 29 100 127
          nameless relay | CDDSC,20,2119990050,12,12,00,1502700331,0829,,07,R,         | 120 ? ? ? ? ? 112 21 19 99 0 50 112 126 126 126 126 126 107 15 2 70 3 31 8 29 100 117
          position reply | CDDSC,20,2119990050,00,21,26,0541000755,0310,,,B,           | 120 ? ? ? ? ? 100 21 19 99 0 50 121 126 5 41 0 7 55 126 3 10 122
          urgency        | CDDSC,16,2119990050,10,00,26,900016,,,,S,                   | 116 110 21 19 99 0 50 100 126 90 0 16 126 126 126 127
          test           | CTDSC,20,2119990050,08,18,26,,,,,R,                         | 120 ? ? ? ? ? 108 21 19 99 0 50 118 126 126 126 126 126 126 126 117
          area, caller   | CTDSC,02,0023299900,08,09,26,021820021820,,,,S,             | 102 ? ? ? ? ? 108 0 23 29 99 0 109 126 2 18 20 2 18 20 127
          area, area     | CTDSC,02,1550100508,08,09,26,021820021820,,,,S,             | 102 15 50 10 5 8 108 ? ? ? ? ? 109 126 2 18 20 2 18 20 127
          """)
  void sentenceGivesTheSymbolsThatWereOnTheAir(String kind, String body, String symbols) {
    assertThat(read(checked(body)))
        .singleElement()
        .satisfies(
            call -> assertThat(call.symbols()).hasToString(symbols),
            call -> assertThat(call.intact()).isTrue());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$" + ALERT + "*00",
        "$" + ALERT,
        ALERT + "*00",
        "$CDD#C,12,2359991230,12,05,00,1502700331,0829,,,S,E*6B",
        "$CDDSC,1?,2359991230,12,05,00,1502700331,0829,,,S,E*6B"
      })
  void distressSentenceThatFailsItsChecksumIsADamagedCall(String line) {
    assertThat(read(line))
        .singleElement()
        .satisfies(
            call -> assertThat(call.symbols()).hasToString(ALERT_SYMBOLS),
            call -> assertThat(call.intact()).isFalse());
  }

  @Test
  void unreadableDigitsAreUnknownAndAFieldThatLostOneIsNotTrusted() {
    Report.Call call = read(checked("CDDSC,12,23599x1230,12,05,00,150270331,0829,,,S,")).get(0);

    assertThat(call.symbols()).hasToString("112 23 59 ? 12 30 105 ? ? ? ? ? 8 29 100 127");
    assertThat(call.intact()).isFalse();
  }

  @Test
  void alertIsReportedAtOnceAndAgainWithEachPartOfItsExpansion() {
    List<Report.Call> calls =
        read(
            checked(ALERT),
            checked("CDDSE,1,1,A,2119990050,00,11112222"),
            checked("CDDSE,2,1,A,2359991230,00,64905380,02,C26"),
            checked("CDDSE,2,2,A,2359991230,06,0004"));

    assertThat(calls)
        .extracting(call -> call.expansion().toString())
        .containsExactly("", "100 64 90 53 80 102 126", "100 64 90 53 80 102 126 106 0 4");
    assertThat(calls).extracting(Report::at).containsOnly(Instant.EPOCH);
  }

  @Test
  void damagedExpansionIsLeftOut() {
    assertThat(read(checked(ALERT), "$CDDSE,1,1,A,2359991230,00,64905380*00")).hasSize(1);
  }

  @Test
  void sentencesAreFoundAmongTagBlocksTimeStampsAndEachOther() {
    String alert = checked(ALERT);

    assertThat(
            read(
                "UdPbC\0\\s:CT0001,n:7*2A\\" + alert,
                "12:00:01 " + checked("GPZDA,1,2") + alert + alert))
        .hasSize(3)
        .allMatch(Report.Call::intact);
  }

  @Test
  void onlyADscSettingInFsiSaysWhereCallsAreHeard() {
    String alert = checked(ALERT);

    assertThat(
            read(
                alert,
                checked("CTFSI,,084145,w,0,R"),
                alert,
                checked("CTFSI,,063120,w,0,C"),
                alert,
                checked("CTFSI,021820,021820,m,9,R"),
                alert,
                checked("CVFSI,900070,,d,9,R"),
                alert))
        .extracting(Report::frequency)
        .containsExactly(
            null, Frequency.ofKhz(8414.5), Frequency.ofKhz(8414.5), null, Frequency.CHANNEL_70);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CDDSC,12,2359991230,12,05,00,1502700331,0829,,,S,",
        "CDDSC,16,0023299900,12,12,09,1502700331,0829,2359991230,05,S,",
        "CDDSC,20,2119990050,00,21,26,0541000755,0310,,,B,",
        "CDDSC,20,2119990050,00,09,26,0541000755,,,,R,",
        "CDDSC,16,2119990050,10,00,26,900016,,,,S,",
        "CDDSC,14,2119990050,00,13,26,4122550041225500,,,,S,"
      })
  void writingWhatWasReadGivesTheSameSentence(String body) {
    assertThat(DscSentences.write(read(checked(body)).get(0).symbols(), Symbols.NONE))
        .containsExactly(checked(body));
  }

  @Test
  void expansionIsWrittenAsDse() {
    assertThat(
            DscSentences.write(
                read(checked(ALERT)).get(0).symbols(),
                Symbols.of(100, 64, 90, 53, 80, 102, 126, 103, -1, 5)))
        .containsExactly(
            checked(ALERT),
            checked("CDDSE,2,1,A,2359991230,00,64905380"),
            checked("CDDSE,2,2,A,2359991230,02,C26"));
  }

  @Test
  void partlyKnownPositionIsWrittenAsNotAvailable() {
    assertThat(
            DscSentences.write(
                Symbols.of(112, 23, 59, 99, 12, 30, 105, 15, -1, 70, 3, 31), Symbols.NONE))
        .containsExactly(checked("CDDSC,12,2359991230,12,05,,9999999999,8888,,,S,"));
  }
}
