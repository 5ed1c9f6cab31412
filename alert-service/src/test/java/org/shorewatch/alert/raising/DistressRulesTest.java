package org.shorewatch.alert.raising;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.testing.TestCalls.acknowledgement;
import static org.shorewatch.testing.TestCalls.alert;
import static org.shorewatch.testing.TestCalls.relay;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shorewatch.alert.alarm.AlarmBoard;
import org.shorewatch.alert.alarm.AlarmDraft;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.alarm.AlarmRecord.Ending;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.testing.TestCalls;
import org.shorewatch.testing.TestClock;

class DistressRulesTest {
  private static final String SHIP = "232010557";
  private static final String COAST = "002320014";

  private final TestClock clock = new TestClock();
  private final AlarmBoard board = new AlarmBoard();
  private DistressRules rules = new DistressRules(clock);

  @Test
  void anAlertAndItsRelaysInAnyOrderAndTwiceOverAreOneAlarm() {
    List<CallRecord> calls =
        new ArrayList<>(List.of(TestCalls.record(alert(SHIP), "North", clock.instant())));
    for (int i = 0; i < 200; i++) {
      calls.add(
          TestCalls.record(
              relay("2350000" + (10 + i % 50), SHIP), "South", clock.advanceSeconds(3)));
    }
    calls.addAll(List.copyOf(calls));
    Collections.shuffle(calls, new Random(7));

    hear(calls.get(0));
    silenceAll();
    calls.forEach(this::hear);

    assertThat(board.all())
        .singleElement()
        .satisfies(
            alarm -> {
              assertThat(alarm.title()).isEqualTo("Distress alert from " + SHIP);
              assertThat(alarm.sites()).containsExactly("North", "South");
            });
  }

  @Test
  void anAcknowledgementEndsTheCauseButOnlyAPersonSilences() {
    hear(alert(SHIP));
    hear(acknowledgement(COAST, SHIP));

    assertThat(sounding()).singleElement().matches(alarm -> alarm.ending() == Ending.ACKNOWLEDGED);
  }

  @Test
  void anAcknowledgementOfAnAlertThatWeMissedSounds() {
    hear(acknowledgement(COAST, SHIP));

    assertThat(sounding())
        .map(AlarmRecord::title)
        .containsExactly("Distress acknowledgement for " + SHIP);
  }

  @Test
  void anAlertAfterAnAcknowledgementSoundsAgainButARelayDoesNot() {
    hear(alert(SHIP));
    hear(acknowledgement(COAST, SHIP));
    silenceAll();

    hear(relay(COAST, SHIP));
    assertThat(sounding()).isEmpty();
    hear(alert(SHIP));
    hear(alert(SHIP));
    assertThat(sounding()).hasSize(1);
  }

  @Test
  void aRepeatOfTheSameCallAfterItsAcknowledgementSoundsAgain() {
    Instant first = clock.instant();
    hear(TestCalls.record("call", 1, alert(SHIP), Origin.LIVE, "North", first));
    hear(acknowledgement(COAST, SHIP));
    silenceAll();

    hear(
        TestCalls.record(
            "call", 2, alert(SHIP), Origin.LIVE, "North", first, clock.advanceSeconds(1)));

    assertThat(sounding()).hasSize(1);
  }

  @Test
  void aClosedLoopDeviceThatGoesOnAfterItsAcknowledgementSoundsAgain() {
    hear(relay("972010001", "972010001"));
    hear(acknowledgement(COAST, "972010001"));
    silenceAll();

    hear(relay("972010001", "972010001"));

    assertThat(sounding()).hasSize(1);
  }

  @Test
  void anAlertAfterACancellationSoundsAgain() {
    hear(alert(SHIP));
    hear(acknowledgement(SHIP, SHIP));
    assertThat(board.all()).singleElement().matches(alarm -> alarm.ending() == Ending.CANCELLED);
    silenceAll();

    hear(alert(SHIP));

    assertThat(sounding()).hasSize(1);
  }

  @Test
  void evenARelaySoundsAfterAClosure() {
    hear(alert(SHIP));
    silenceAll();
    board
        .all()
        .forEach(
            alarm ->
                board.merge(
                    AlarmDraft.revise(alarm).ended(Ending.CLOSED, clock.instant()).build()));

    hear(relay(COAST, SHIP));

    assertThat(sounding()).hasSize(1);
  }

  @Test
  void aLateCopyFromBeforeTheAcknowledgementIsNoNews() {
    Instant early = clock.instant();
    hear(alert(SHIP));
    hear(acknowledgement(COAST, SHIP));
    silenceAll();

    hear(TestCalls.record(alert(SHIP), "Cut off", early));

    assertThat(sounding()).isEmpty();
  }

  @Test
  void aCallFromLastWeekSoundsWithItsTrueAge() {
    Instant lastWeek = clock.instant();
    clock.advanceSeconds(7 * 86_400);
    hear(alert(SHIP));
    silenceAll();

    hear(TestCalls.record(alert(SHIP), "Cut off", lastWeek));

    assertThat(sounding()).map(AlarmRecord::heardAt).containsExactly(lastWeek);
  }

  @Test
  void aCasualtyHeardAgainAfterAnHourOrWithANewNatureIsNews() {
    hear(alert(SHIP));
    silenceAll();
    hear(alert(SHIP, Nature.MAN_OVERBOARD, new Position(50.25, -3.5)));
    assertThat(sounding()).hasSize(1);
    silenceAll();

    clock.advanceSeconds(3600);
    hear(alert(SHIP, Nature.MAN_OVERBOARD, new Position(50.25, -3.5)));

    assertThat(sounding()).hasSize(1);
  }

  @Test
  void aDoubtfulAlarmIsClearedUpInPlaceWhileItSounds() {
    hear(
        TestCalls.record(
            "call", 1, without(alert(SHIP), 4), Origin.LIVE, "North", clock.instant()));
    assertThat(sounding())
        .singleElement()
        .matches(alarm -> alarm.doubtful() && alarm.casualtyText().equals("232010??7"));

    hear(TestCalls.record("call", 2, alert(SHIP), Origin.LIVE, "North", clock.instant()));

    assertThat(board.all())
        .singleElement()
        .matches(alarm -> !alarm.doubtful() && SHIP.equals(alarm.casualty()));
  }

  @Test
  void aSilencedDoubtfulAlarmSoundsOnceMoreWhenTheCallIsReadClearly() {
    CallRecord damaged =
        TestCalls.record("call", 1, without(alert(SHIP), 4), Origin.LIVE, "North", clock.instant());
    hear(damaged);
    silenceAll();

    hear(
        TestCalls.record(
            "call",
            2,
            alert(SHIP),
            Origin.LIVE,
            "North",
            clock.instant(),
            clock.advanceSeconds(1)));
    assertThat(sounding()).hasSize(1);
    silenceAll();
    hear(damaged);
    hear(alert(SHIP));

    assertThat(board.all()).hasSize(2);
    assertThat(sounding()).isEmpty();
  }

  @Test
  void shipsOneDigitApartAndADamagedCallThatFitsBothEachSound() {
    hear(alert("232010557"));
    hear(alert("232010567"));
    hear(without(alert(SHIP), 4));

    assertThat(sounding()).hasSize(3);
  }

  @Test
  void aReplayNeverHidesALiveCall() {
    hear(TestCalls.record("replay", 1, alert(SHIP), Origin.REPLAYED, "North", clock.instant()));
    silenceAll();

    hear(alert(SHIP));

    assertThat(sounding()).map(AlarmRecord::origin).containsExactly(Origin.LIVE);
  }

  @Test
  void anInstanceThatTakesOverKnowsTheCasualtyFromTheBoardAlone() {
    hear(alert(SHIP));
    silenceAll();
    rules = new DistressRules(clock);

    hear(relay(COAST, SHIP));

    assertThat(sounding()).isEmpty();
  }

  @Test
  void silenceSurvivesALaterRevisionWhicheverIsMergedFirst() {
    hear(alert(SHIP));
    AlarmRecord raised = sounding().get(0);
    AlarmRecord silenced = raised.silenced("first", clock.instant());
    AlarmRecord revised = AlarmDraft.revise(raised).at(List.of("West")).build();

    assertThat(silenced.mergedWith(revised))
        .isEqualTo(revised.mergedWith(silenced))
        .isEqualTo(revised.silenced("second", clock.advanceSeconds(1)).mergedWith(silenced))
        .matches(alarm -> "first".equals(alarm.silencedBy()) && alarm.sites().contains("West"));
  }

  private static Symbols without(Symbols call, int index) {
    int[] symbols = call.toArray();
    symbols[index] = Symbols.UNKNOWN;
    return Symbols.of(symbols);
  }

  private void hear(Symbols call) {
    hear(TestCalls.record(call, "North", clock.advanceSeconds(60)));
  }

  private void hear(CallRecord call) {
    rules.hear(Casualty.of(call).orElseThrow(), board).forEach(board::merge);
  }

  private void silenceAll() {
    board.all().forEach(alarm -> board.merge(alarm.silenced("officer", clock.instant())));
  }

  private List<AlarmRecord> sounding() {
    return board.all().stream()
        .filter(alarm -> alarm.state() == AlarmRecord.State.SOUNDING)
        .toList();
  }
}
