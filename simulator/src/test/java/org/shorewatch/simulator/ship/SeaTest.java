package org.shorewatch.simulator.ship;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Address;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.Call.Enquiry;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.CallParser;
import org.shorewatch.protocol.dsc.call.CallType;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.Expansion;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Reading;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.simulator.air.Air;
import org.shorewatch.simulator.air.Antenna;
import org.shorewatch.simulator.air.Emission;
import org.shorewatch.simulator.scenario.Scenario;
import org.shorewatch.simulator.scenario.ScenarioFile;

/** Ships on virtual time. */
class SeaTest {
  private static final Identity US = Identity.of("002329991");
  private static final Identity SHIP = Identity.of("232999001");
  private static final Position NEAR = new Position(50.1, -4);

  private record Sent(Reading reading, Emission emission) {
    double start() {
      return emission.startSeconds();
    }

    CallType type() {
      return reading.type();
    }

    boolean isRefined() {
      return !reading.expansion().fields().isEmpty();
    }
  }

  private final List<Sent> sent = new ArrayList<>();
  private double now;
  private Sea sea;

  @Test
  void aShipSendsFiveGaplessAlertsAndTriesAgainEveryFourMinutesOrSo() throws IOException {
    start("does: [{at: 0, send: alert, nature: sinking}]");
    runUntil(3600);
    assertThat(sent.size() % 5).isZero();
    assertThat(sent.get(4).reading().summary())
        .isEqualTo(
            "Distress alert from 232999001: sinking, 50°00.0000'N 004°00.0000'W at 12:00 UTC");
    assertThat(sent.subList(0, 5))
        .extracting(Sent::isRefined)
        .containsExactly(false, false, false, false, true);
    assertThat(sent.get(1).start()).isEqualTo(sent.get(0).emission().endSeconds());
    assertThat(gaps(5))
        .hasSizeGreaterThan(12)
        .allMatch(gap -> gap >= 210 && gap <= 270.2)
        .doesNotContain(240.0);
  }

  @Test
  void itStopsOnlyForAnAcknowledgementOfItsOwnAlertThatItCanHear() throws IOException {
    start("does: [{at: 0, send: alert}]");
    runUntil(1);
    weSend(acknowledgementOf(SHIP), NEAR); // While it is sending.
    runUntil(30);
    weSend(acknowledgementOf(Identity.of("232999002")), NEAR);
    runUntil(60);
    weSend(acknowledgementOf(SHIP), new Position(52, -4));
    runUntil(300);
    assertThat(sent).hasSize(10);

    weSend(acknowledgementOf(SHIP), NEAR);
    runUntil(3600);
    assertThat(sent).hasSize(10);
  }

  @Test
  void aMultiFrequencyAttemptIsOneRefinedAlertOnEachWithinAMinute() throws IOException {
    start(
        "equipment: class-a, does: [{at: 0, send: alert, khz: [2187.5, 4207.5, 6312, 8414.5, 12577, 16804.5]}, {at: 100s, send: cancel}]");
    runUntil(90);
    assertThat(sent)
        .hasSize(6)
        .allMatch(Sent::isRefined)
        .allMatch(call -> call.emission().endSeconds() < 60);
    assertThat(sent).extracting(call -> call.emission().frequency()).doesNotHaveDuplicates();
    runUntil(900);
    assertThat(sent.subList(6, sent.size()))
        .hasSize(6)
        .allMatch(call -> call.type() == CallType.DISTRESS_CANCEL);
  }

  @Test
  void aPositionTurnsToNinesAfter23AndAHalfHours() throws IOException {
    start("fix-age: 23h28m, does: [{at: 0, send: alert}]");
    runUntil(300);
    assertThat(sent.get(0).reading().summary()).endsWith("50°00'N 004°00'W at 12:32 UTC");
    assertThat(sent.get(5).reading().summary()).endsWith("no position");
  }

  @Test
  void aClosedLoopDeviceOpensAfterTwelveMinutesAndSlowsAfterThirty() throws IOException {
    start("equipment: class-m, does: [{at: 0, send: alert, to: 002329991}]");
    runUntil(3200);
    assertThat(sent.get(0).reading().summary())
        .endsWith("to 002329991 for 232999001: man overboard, no position");
    assertThat(sent.get(1).isRefined()).isTrue();
    assertThat(sent)
        .allMatch(
            call ->
                call.type()
                    == (call.start() < 720 ? CallType.DISTRESS_RELAY : CallType.DISTRESS_ALERT));
    assertThat(gaps(1).subList(1, 7)).allMatch(gap -> Math.abs(gap - 300) <= 6.2);
    assertThat(gaps(1).subList(7, 9)).allMatch(gap -> Math.abs(gap - 600) <= 6.2);
  }

  @Test
  void anAcknowledgementSwitchesADeviceOff() throws IOException {
    start(
        "equipment: class-m, does: [{at: 0, send: alert, to: 002329991}, {at: 20m, send: cancel}]");
    runUntil(10);
    weSend(
        new DistressCall.RelayAcknowledgement(
            new Address.Station(SHIP), US, SHIP, firstAlert().distress()),
        NEAR);
    runUntil(3600);
    assertThat(sent).hasSize(1);
  }

  @Test
  void aShipAnswersPollsTestsAndPositionRequests() throws IOException {
    start("course: 90, speed-kn: 0");
    for (Enquiry.Subject subject : Enquiry.Subject.values()) {
      weSend(Enquiry.of(subject, SHIP, US), NEAR);
      runUntil(now + 4);
    }
    assertThat(sent)
        .extracting(Sent::type)
        .containsExactly(CallType.TEST_ACK, CallType.POLL_ACK, CallType.POSITION_REPLY);
  }

  @Test
  void theBuiltInScenarioConformsAndOpensWithAnAlert() throws IOException {
    start(ScenarioFile.builtIn());
    runUntil(4500);
    assertThat(sent.get(0).type()).isEqualTo(CallType.DISTRESS_ALERT);
    assertThat(sent.get(0).start()).isLessThan(5);
    assertThat(sent).allSatisfy(call -> assertThat(call.reading().notes()).isEmpty());
    assertThat(sent.stream().map(Sent::type).distinct()).hasSizeGreaterThan(11);
  }

  private void start(String fields) throws IOException {
    String yaml =
        """
        mmsi: 002329991
        sites: [{name: A, position: {lat: 50.1, lon: -4}}]
        stations: [{name: Ship, mmsi: 232999001, position: {lat: 50, lon: -4}, %s}]
        """
            .formatted(fields);
    start(ScenarioFile.read("test", new ByteArrayInputStream(yaml.getBytes(UTF_8))));
  }

  private void start(Scenario scenario) {
    sea =
        new Sea(
            scenario,
            new Air(() -> now),
            Instant.parse("2026-03-01T12:00:00Z"),
            new Random(1),
            this::note);
  }

  private void note(Call call, Expansion expansion, Emission emission) {
    var silent =
        new Emission(
            emission.from(),
            emission.frequency(),
            emission.startSeconds(),
            sent.size() < 10 ? emission.audio() : new float[0]);
    sent.add(new Sent(CallParser.parse(CallEncoder.encode(call), expansion.symbols()), silent));
  }

  private void runUntil(double seconds) {
    for (; now < seconds; now += 0.125) {
      sea.advance();
    }
  }

  private List<Double> gaps(int step) {
    return IntStream.range(1, sent.size() / step)
        .mapToObj(i -> sent.get(i * step).start() - sent.get((i - 1) * step).start())
        .toList();
  }

  private DistressCall firstAlert() {
    return (DistressCall) sent.get(0).reading().call();
  }

  private Call acknowledgementOf(Identity casualty) {
    return new DistressCall.Acknowledgement(US, casualty, firstAlert().distress());
  }

  private void weSend(Call call, Position from) {
    boolean[] bits = Framing.bits(CallEncoder.encode(call), Symbols.NONE, 20);
    float[] audio = FskModulator.modulate(bits, Frequency.CHANNEL_70.mode(), Air.RATE_HZ, 1700);
    sea.broadcast(new Emission(new Antenna(from, 50), Frequency.CHANNEL_70, now, audio));
  }
}
