package org.shorewatch.procedure.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorewatch.procedure.Heard.NEIGHBOUR;
import static org.shorewatch.procedure.Heard.NOON;
import static org.shorewatch.procedure.Heard.NOWHERE;
import static org.shorewatch.procedure.Heard.OTHER_SHIP;
import static org.shorewatch.procedure.Heard.SHIP;
import static org.shorewatch.procedure.Heard.SINKING;
import static org.shorewatch.procedure.Heard.US;
import static org.shorewatch.procedure.Heard.ack;
import static org.shorewatch.procedure.Heard.alert;
import static org.shorewatch.procedure.Heard.info;
import static org.shorewatch.procedure.Heard.relay;
import static org.shorewatch.procedure.Heard.relayToUs;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.procedure.coast.Transmitter;
import org.shorewatch.procedure.incident.Act;
import org.shorewatch.procedure.incident.Desk;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.web.Bodies;

class DraftingTest {
  static final StationSettings STATION =
      new StationSettings(List.of(US), true, Duration.ofSeconds(30), Duration.ofSeconds(270));
  static final List<Transmitter> TRANSMITTERS =
      List.of(
          new Transmitter("Rame", 156_525, Origin.LIVE),
          new Transmitter("Lizard", 156_525, Origin.LIVE),
          new Transmitter("Rame", 2187.5, Origin.LIVE));

  @Test
  void anAcknowledgementRepeatsTheLatestAlertFromTheSiteThatHeardItBest() {
    Draft ack =
        draft(
            "type:'distress-ack'",
            alert(SHIP, NOWHERE).also("Rame", 40, NOON.minusSeconds(240)).at(-240),
            alert(SHIP, SINKING)
                .refined("12345678")
                .also("Lizard", 20, NOON)
                .also("Deaf", 30, NOON)
                .at(0),
            relay(NEIGHBOUR, SHIP, NOWHERE).at(5));
    assertThat(ack.summary())
        .isEqualTo(
            "Distress acknowledgement from 002329991 to all ships for 232999001: sinking, 50°12.1234'N 004°06.5678'W at 11:58 UTC");
    assertThat(ack.site()).isEqualTo("Lizard");
    assertThat(ack.warnings()).isEmpty();
    assertThat(
            draft("type:'distress-ack',site:'Lizard'", alert(SHIP, SINKING).at(0))
                .warnings()
                .get(0))
        .contains("did not hear");
  }

  @Test
  void errorsRefuseAnAnswerUntilAnotherCallCorrectsThemOrARelayIsMadeByHand() {
    CallRecord damaged = alert(SHIP, SINKING).losing(9).at(0);
    for (String type : List.of("distress-ack", "distress-relay")) {
      assertThatThrownBy(() -> draft("type:'" + type + "'", damaged))
          .hasMessageContaining("relay by hand");
    }
    assertThatThrownBy(() -> draft("type:'distress-ack'", damaged, alert(SHIP, NOWHERE).at(-240)))
        .hasMessageContaining("errors");
    assertThat(
            draft("type:'distress-ack'", damaged, relay(NEIGHBOUR, SHIP, SINKING).at(9)).summary())
        .contains("50°12'N 004°06'W");
    assertThat(
            draft(
                    "type:'distress-relay',distress:{casualty:'232999001',nature:'sinking',position:{lat:50.2,lon:-4.5},time:'1158'}",
                    damaged)
                .summary())
        .endsWith("for 232999001: sinking, 50°12.0000'N 004°30.0000'W at 11:58 UTC");
  }

  @Test
  void warnsOfAManOverboardDeviceAndOfTheMfHfWait() {
    assertThat(
            draft(
                    "type:'distress-ack'",
                    alert("972010001", info("man-overboard", null, null)).at(0))
                .warnings()
                .get(0))
        .contains("stops its transmitter");
    Draft early = draft("type:'distress-ack'", alert(SHIP, SINKING).on(2187.5).at(0));
    assertThat(early.frequencyKhz()).isEqualTo(2187.5);
    assertThat(early.warnings().get(0)).contains("wait another 51 s");
  }

  @Test
  void aRelayAcknowledgementGoesToTheSenderIfItsMmsiIsWhole() {
    assertThat(
            draft("type:'distress-relay-ack'", relayToUs(OTHER_SHIP, null, SINKING).at(0))
                .summary())
        .startsWith(
            "Distress relay acknowledgement from 002329991 to 227999002 for an unidentified");
    assertThatThrownBy(
            () ->
                draft(
                    "type:'distress-relay-ack'",
                    relayToUs(OTHER_SHIP, SHIP, SINKING).losing(8).at(5),
                    alert(SHIP, SINKING).at(0)))
        .hasMessageContaining("could not be addressed");
  }

  @Test
  void nothingIsDraftedWithoutAnMmsiOrForTrafficThatIsNotLive() {
    for (Origin origin : List.of(Origin.REPLAYED, Origin.SIMULATED)) {
      assertThatThrownBy(
              () -> draft("type:'distress-ack'", alert(SHIP, SINKING).origin(origin).at(0)))
          .hasMessageContaining("there is no " + Json.name(origin) + " transmitter");
    }
    var nameless =
        new StationSettings(List.of(), true, STATION.orderLife(), STATION.replyTimeout());
    assertThatThrownBy(
            () ->
                new Drafting(nameless, TRANSMITTERS, NOON)
                    .plan(request("type:'test',to:'232999001'"), null))
        .hasMessageContaining("no MMSI");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          type:'individual',to:'232999001',channel:'67',site:'Rame' | Routine call from 002329991 to 232999001: telephony on channel 67
          type:'group',to:'023299901',category:'urgency',channel:'2182 kHz' | Urgency call from 002329991 to group 023299901: J3E telephony on 2182 kHz
          type:'area',area:{north:51,west:-7,height:3,width:5},channel:'2174,55 kHz',mode:'fec' | Safety call from 002329991 to the area 3° south and 5° east of 51°N 007°W: F1B/J2B FEC telex on 2174.55 kHz
          type:'all-ships',channel:'16',site:'Lizard' | Safety call from 002329991 to all ships: telephony on channel 16
          type:'position-request',to:'232999001',site:'Lizard' | Position request from 002329991 to 232999001
          type:'individual-refusal',to:'232999001',reason:'busy',site:'Lizard' | Routine call refused from 002329991 to 232999001: busy
          type:'distress-relay',distress:{nature:'man-overboard'},site:'Lizard' | Distress relay from 002329991 to all ships for an unidentified casualty: man overboard, no position
          """)
  void composes(String fields, String summary) {
    assertThat(draft(fields).summary()).isEqualTo(summary);
    assertThat(draft(fields).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          type:'distress-alert',site:'Lizard' | 'type'
          type:'distress-ack' | 'incidentId'
          type:'distress-relay',site:'Lizard',distress:{position:{lat:50}} | 'distress.position.lon' is required
          type:'test',to:'232999001' | must pick one of: Rame on channel 70, Lizard
          type:'test',to:'23299900',site:'Lizard' | 'to'
          type:'individual',to:'232999001',site:'Lizard' | 'channel' is required
          type:'all-ships',channel:'70',site:'Lizard' | working channel
          type:'all-ships',channel:'2182',site:'Lizard' | neither a VHF channel
          type:'all-ships',channel:'16',category:'distress',site:'Lizard' | 'category'
          type:'group',to:'232999001',channel:'16',site:'Lizard' | group's MMSI
          type:'area',area:{north:91,west:0,height:1,width:1},channel:'2182 kHz' | 'area'
          """)
  void refuses(String fields, String cause) {
    assertThatThrownBy(() -> draft(fields)).hasMessageContaining(cause);
  }

  static Draft draft(String fields, CallRecord... calls) {
    Incident incident = calls.length == 0 ? null : new Desk().hear(calls).only();
    Act act = new Act("watch-1", NOON.plusSeconds(10));
    return new Drafting(STATION, TRANSMITTERS, act.at())
        .plan(request(fields), incident)
        .draft(act, incident);
  }

  private static CallRequest request(String fields) {
    return Bodies.complete(
        Json.read(
            ("{" + fields + "}").replaceAll("([a-zA-Z]+):", "\"$1\":").replace('\'', '"'),
            CallRequest.class));
  }
}
