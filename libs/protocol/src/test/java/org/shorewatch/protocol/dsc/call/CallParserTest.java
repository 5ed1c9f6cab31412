package org.shorewatch.protocol.dsc.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Reading.Detail;

/** Literal calls. S is a ship, C a coast station and N five times "no information". */
class CallParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          112 S 105 04 52 60 13 07 12 52 109 127 | distress-alert | Distress alert from 232999001: sinking, 45°26'N 013°07'E at 12:52 UTC
          112 97 20 10 00 10 110 99 99 99 99 99 88 88 126 127 | distress-alert | Distress alert from 972010001: man overboard, no position
          112 S 112 33 35 10 70 30 88 88 126 127 | distress-alert | Distress alert from 232999001: EPIRB emission, 33°51'S 070°30'W
          116 112 C 110 S 100 99 99 99 99 99 88 88 100 127 | distress-ack | Distress acknowledgement from 002329991 to all ships for 232999001: fire or explosion, no position
          116 112 S 110 S 107 99 99 99 99 99 88 88 100 127 | distress-cancel | Distress self-cancel from 232999001: undesignated, no position
          116 112 S 112 S 107 99 99 99 99 99 88 88 100 127 | distress-relay | Distress relay from 232999001 to all ships for 232999001: undesignated, no position
          120 C 112 S 112 N 101 23 35 11 51 12 00 05 109 117 | distress-relay | Distress relay from 232999001 to 002329991 for an unidentified casualty: flooding, 33°51'S 151°12'E at 00:05 UTC
          102 15 10 07 03 05 112 C 112 S 102 99 99 99 99 99 88 88 113 127 | distress-relay | Distress relay from 002329991 to the area 3° south and 5° east of 51°N 007°W for 232999001: collision, no position
          114 02 32 99 90 10 112 C 112 S 110 99 99 99 99 99 88 88 126 122 | distress-relay-ack | Distress relay acknowledgement from 002329991 to group 023299901 for 232999001: man overboard, no position
          116 110 C 100 126 90 00 16 126 126 126 127 | all-ships | Urgency call from 002329991 to all ships: telephony on channel 16
          116 110 S 109 111 02 18 20 02 18 20 127 | all-ships | Urgency call from 232999001 to all ships: medical transport, J3E telephony on 2182 kHz
          102 04 40 03 05 08 110 S 109 110 02 18 20 126 126 126 127 | area | Urgency call from 232999001 to the area 5° south and 8° east of 44°N 003°E: ships and aircraft of neutral states, J3E telephony on 2182 kHz
          114 02 32 99 90 10 100 S 101 126 90 20 82 126 126 126 127 | group | Routine call from 232999001 to group 023299901: duplex telephony on channel 2082
          120 S 100 C 109 126 04 36 14 04 06 94 117 | individual | Routine call from 002329991 to 232999001: J3E telephony on 4361.4 kHz (receive) and 4069.4 kHz (transmit)
          120 S 100 C 113 126 41 22 55 05 126 126 126 126 117 | individual | Routine call from 002329991 to 232999001: F1B/J2B FEC telex on 12255.05 kHz
          120 S 106 C 111 126 30 12 30 126 126 126 117 | individual | Ship's business call from 002329991 to 232999001: H3E telephony (legacy) on MF/HF channel 1230
          120 C 108 S 109 126 55 05 85 30 01 34 117 | individual | Safety call from 232999001 to 002329991: J3E telephony, 58°53'N 001°34'E
          120 C 100 S 100 126 90 10 02 126 126 126 122 | individual-ack | Routine call accepted from 232999001 to 002329991: telephony on channel 1002
          120 C 100 S 104 108 90 00 06 126 126 126 122 | individual-refusal | Routine call refused from 232999001 to 002329991: cannot use the channel
          120 C 108 S 118 126 N 126 117 | test | Test call from 232999001 to 002329991
          120 S 108 C 118 126 N 126 122 | test-ack | Test reply from 002329991 to 232999001
          120 S 100 C 103 126 N 126 117 | poll | Poll from 002329991 to 232999001
          120 S 108 C 121 126 N 126 117 | position-request | Position request from 002329991 to 232999001
          120 C 108 S 121 126 N 126 122 | position-refusal | Position request refused from 232999001 to 002329991
          120 C 108 S 121 126 15 01 20 04 07 126 23 59 122 | position-reply | Position reply from 232999001 to 002329991: 50°12'N 004°07'W at 23:59 UTC
          120 C 106 S 109 122 08 29 10 08 29 10 117 | acs | Automatic connection request from 232999001 to 002329991: J3E telephony on 8291 kHz
          123 C 100 S 101 126 126 126 126 105 01 23 45 117 | automatic-service | Automatic service call from 232999001 to 002329991: duplex telephony, telephone number 12345
          123 S 100 C 109 126 04 36 14 04 06 94 106 00 44 122 | automatic-service-ack | Automatic service reply from 002329991 to 232999001: J3E telephony on 4361.4 kHz (receive) and 4069.4 kHz (transmit), telephone number 0044
          120 S 103 C 103 100 111 117 | vts | VTS call from 002329991 to 232999001
          103 15 01 20 04 07 00 10 00 10 00 00 103 C 103 117 | vts | VTS call from 002329991
          """)
  void readsACallThatConformsAndWritesItBack(String text, String type, String summary) {
    Reading reading = CallParser.parse(symbols(text));
    assertThat(reading.type().apiName()).isEqualTo(type);
    assertThat(reading.summary()).isEqualTo(summary);
    assertThat(reading.notes()).isEmpty();
    assertThat(CallEncoder.encode(reading.call())).isEqualTo(symbols(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          120 S 108 S 118 126 N 126 117 | test | addressed to its own sender
          120 S 100 C 103 126 90 00 06 126 126 126 117 | poll | carries channel 6
          120 S 100 C 121 126 N 126 117 | position-request | category is routine
          120 S 100 C 100 126 90 00 06 00 00 00 117 | individual | Symbol 18 is 0, where the tables have 126
          120 S 100 C 113 126 41 22 55 05 12 31 84 00 117 | individual | Symbol 19 is 12
          120 S 100 C 102 126 N 126 117 | individual | unassigned telecommand 102
          120 C 112 S 112 N 107 99 99 99 99 99 88 88 100 127 | distress-relay | end of sequence is 127
          116 110 C 112 S 107 99 99 99 99 99 88 88 100 127 | distress-relay | Symbol 2 is 110
          116 112 C 100 126 90 00 16 126 126 126 127 | all-ships | no distress information
          112 S 111 99 99 99 99 99 88 88 100 127 | distress-alert | unassigned nature of distress 111
          112 S 107 09 57 00 04 07 88 88 100 127 | distress-alert | not on the globe
          112 S 107 10 00 00 00 00 88 88 100 127 | distress-alert | without a fix
          112 S 107 15 01 20 04 07 25 61 100 127 | distress-alert | not a time of day
          112 12 34 56 78 90 107 99 99 99 99 99 88 88 100 127 | distress-alert | no assigned form
          112 S 107 15 01 | distress-alert | 9 symbols, where the tables have 16
          121 01 02 03 127 | unrecognised | not one that the tables describe
          116 ? C ? S 107 99 99 99 99 99 88 88 100 127 | distress-relay | type is uncertain
          ? S 105 15 01 20 04 07 09 15 100 127 | distress-alert | format specifier is unreadable
          """)
  void keepsAnOddCallAndSaysWhatIsOdd(String text, String type, String note) {
    Reading reading = CallParser.parse(symbols(text));
    assertThat(reading.type().apiName()).isEqualTo(type);
    assertThat(reading.notes()).anySatisfy(found -> assertThat(found).contains(note));
  }

  @Test
  void marksDamageDigitByDigitAndInventsNoPosition() {
    Reading reading = CallParser.parse(symbols("112 23 ? 99 00 10 ? 15 01 20 ? 07 09 ? ? 127"));
    assertThat(reading.summary())
        .isEqualTo(
            "Distress alert from 23??99001: unreadable nature of distress, 50°12'N 0??°07'W at 09:?? UTC");
    assertThat(reading.position()).isNull();
    assertThat(reading.notes()).isEmpty();
    assertThat(reading.details())
        .contains(new Detail("Follow-up", "unreadable; telephony is assumed"));
  }

  @Test
  void anExpansionAddsToTheMagnitudeAndItsDamageCostsOnlyTheDecimals() {
    Symbols alert = symbols("112 S 107 15 02 70 03 31 08 29 100 127");
    assertThat(CallParser.parse(alert, symbols("100 64 90 53 80")).position())
        .hasToString("50°27.6490'N 003°31.5380'W");
    for (String poor :
        List.of("100 64 ? 53 80", "100 126 0 0 0", "100 99 99 99 99", "? 64 90", "100")) {
      assertThat(CallParser.parse(alert, symbols(poor)).position()).hasToString("50°27'N 003°31'W");
    }
  }

  @Test
  void describesEveryExpansionField() {
    Reading reading =
        CallParser.parse(
            symbols("102 15 10 07 03 05 108 00 23 29 99 14 109 126 02 18 20 126 126 126 127"),
            symbols(
                "101 02 15 00 102 01 25 103 27 05 104 29 15 11 41 02 106 00 12 100 110 102 126"
                    + " 105 30 00 15 00 06 00 00 00 126 126 126 126"));
    assertThat(reading.details())
        .extracting(detail -> detail.label() + ": " + detail.value())
        .containsExactly(
            "Sender: coast station, United Kingdom, installation 4",
            "Working channel: 2182 kHz",
            "Position source: GPS",
            "Dilution of precision: 1.5",
            "Datum: WGS-84",
            "Speed: 12.5 kn",
            "Course: 270.5°",
            "Name: SEA 2",
            "Persons aboard: 12",
            "Enhanced position: requested",
            "Speed: not available",
            "Enhanced area: latitude +30.00', longitude +15.00', height +06.00', width +00.00'");
    assertThat(reading.area()).isEqualTo(new Area.Bounds(51.5, -7.25, 48.4, -2.25));
  }

  @Test
  void anAreaRunsSouthAndEastInEveryQuadrant() {
    assertThat(new Area("0440030508").bounds()).isEqualTo(new Area.Bounds(44, 3, 39, 11));
    assertThat(new Area("1020030508").bounds()).isEqualTo(new Area.Bounds(2, -3, -3, 5));
    assertThat(new Area("2111750510").bounds()).isEqualTo(new Area.Bounds(-11, 175, -16, -175));
    assertThat(new Area("3880201010").bounds()).isEqualTo(new Area.Bounds(-88, -20, -90, -10));
  }

  @Test
  void theEndOfATelephoneCallCarriesItsLength() {
    assertThat(CallParser.parse(symbols("123 S 100 C 105 126 00 06 50 106 12 34 122")).details())
        .contains(new Detail("Chargeable time", "00:06:50"));
  }

  static Symbols symbols(String text) {
    String spelt =
        text.replace("S", "23 29 99 00 10")
            .replace("C", "00 23 29 99 10")
            .replace("N", "126 126 126 126 126");
    return Symbols.of(
        Arrays.stream(spelt.split(" "))
            .mapToInt(symbol -> symbol.equals("?") ? Symbols.UNKNOWN : Integer.parseInt(symbol))
            .toArray());
  }
}
