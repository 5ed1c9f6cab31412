package org.shorewatch.protocol.dsc.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.protocol.dsc.Symbols.UNKNOWN;
import static org.shorewatch.protocol.dsc.recovery.Sent.ALERT;
import static org.shorewatch.protocol.dsc.recovery.Sent.POSITION;
import static org.shorewatch.protocol.dsc.recovery.Sent.RELAY;
import static org.shorewatch.protocol.dsc.recovery.Sent.ROUTINE;
import static org.shorewatch.protocol.dsc.recovery.Sent.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Word;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

class CallCombinerTest {
  private final Log log = new Log();

  @Test
  void theFirstCopyRaisesTheCallAndTheOthersJoinIt() {
    assertThat(log.hear("a", 0, Sent.of(ALERT))).singleElement().matches(RecoveredCall::ok);
    log.hear("b", 0.1, Sent.of(ALERT).lose(2, 3, 4));
    log.hear("a", Log.ALERT_SECONDS, Sent.of(ALERT));
    assertThat(log.only().receptions()).extracting(Reception::site).containsExactly("a", "b", "a");
    assertThat(log.only().receptions().get(1))
        .isEqualTo(new Reception("burst-1", "b", Log.at(0.1), 3, -2, List.of(2, 3, 4)));
  }

  @Test
  void aCopyInsideABurstThatBeganTooEarlyIsDatedByItsPhasingAndListedOnce() {
    log.hear("a", 8, Sent.of(ALERT, Symbols.NONE, 200));
    log.hear("a", 10.01, Sent.of(ALERT));
    assertThat(log.only().receptions()).extracting(Reception::heardAt).containsExactly(Log.at(10));
  }

  @Test
  void theTailOfACallIsNoCallThoughTheErrorCheckCanMakeUpAFormatForIt() {
    // 120 63 60 23 59 30 ..., read from two symbols in; 120 ^ 63 ^ 60 is the format 123.
    Symbols tail =
        Symbols.of(123, 23, 59, 30, 100, 63, 60, 20, 87, 0, 100, 126, 90, 0, 6, 0, 0, 0, 117);
    log.hear(
        "a",
        0,
        Sent.of(tail)
            .replace(Word.dx(-1), 63)
            .replace(Word.rx(-1), 63)
            .replace(Word.dx(0), 60)
            .replace(Word.rx(0), 60));
    assertThat(log.calls()).isEmpty();
  }

  @Test
  void aClearCopyTakesOverAFaintOneThatCameFirst() {
    log.hear("a", 0, Sent.of(ALERT).weak(0.9, new Random(1)));
    String id = log.only().id();
    log.hear("b", 0, Sent.of(ALERT));
    assertThat(log.only())
        .extracting(RecoveredCall::id, RecoveredCall::symbols)
        .containsExactly(id, ALERT);
  }

  @Test
  void aRedeliveredBurstChangesNothingAndAFreshCombinerAgrees() {
    Burst burst = log.burst("a", 0, Sent.of(ALERT).weak(1.5, new Random(1)));
    assertThat(log.combiner.accept(burst)).isNotEmpty().isEqualTo(new CallCombiner().accept(burst));
    assertThat(log.combiner.accept(burst)).isEmpty();
  }

  @Test
  void aCopySentAgainWithItsExpansionIsOneReception() {
    log.hear("a", 0, Sent.of(RELAY));
    log.hear("a", 0, Sent.of(RELAY, POSITION, 0));
    assertThat(log.only().expansion()).isEqualTo(POSITION);
    assertThat(log.only().receptions()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anExpansionMayTakeThePlaceOfTheClosingEnds(int after) {
    int[] tail = {100, 64, 90, 53, 80, 127, 100 ^ 64 ^ 90 ^ 53 ^ 80 ^ 127};
    int first = ALERT.size() + after;
    Sent sent = Sent.of(ALERT, POSITION, 0).cutAfter(Word.rx(first + tail.length - 1) + 1);
    for (int i = 0; i < tail.length; i++) {
      sent.replace(Word.dx(first + i), tail[i]).replace(Word.rx(first + i), tail[i]);
    }
    sent.replace(Word.dx(first + tail.length), 127).replace(Word.dx(first + tail.length + 1), 127);
    assertThat(Log.alone(sent))
        .extracting(RecoveredCall::symbols, RecoveredCall::expansion)
        .containsExactly(ALERT, POSITION);
  }

  @Test
  void aCallEndsTwoMinutesAfterItsLastCopyOrThreeAfterItsFirst() {
    for (int seconds : new int[] {0, 119, 179, 181, 302}) {
      log.hear("a", seconds, Sent.of(ALERT));
    }
    assertThat(log.calls()).extracting(call -> call.receptions().size()).containsExactly(3, 1, 1);
  }

  @Test
  void frequenciesAndOriginsAreKeptApart() {
    float[] llrs = Sent.of(ALERT).llrs();
    List<RecoveredCall> calls = new ArrayList<>(log.hear("a", 0, Sent.of(ALERT)));
    calls.addAll(
        log.combiner.accept(
            new Burst("vhf", "b", Frequency.CHANNEL_70, Origin.LIVE, Log.at(0), llrs, 0, 0)));
    calls.addAll(
        log.combiner.accept(
            new Burst("drill", "b", Log.MF, Origin.SIMULATED, Log.at(0), llrs, 0, 0)));
    assertThat(calls).hasSize(3).allMatch(call -> call.revision() == 1);
  }

  @Test
  void phasingFoundTwoSymbolsEarlyDoesNotLengthenTheCall() {
    assertThat(
            Log.alone(Sent.of(ALERT).cutAfter(4).then(Sent.of(ALERT).garble(8, 9, 10, 11, 13, 15)))
                .symbols())
        .isEqualTo(ALERT);
  }

  @Test
  void aRadiosPartialReportAndABurstAreOneCallInEitherOrder() {
    Symbols partial = with(with(ROUTINE, 1, UNKNOWN), 2, UNKNOWN);
    assertThat(log.report("radio", 0, partial, true)).singleElement().matches(RecoveredCall::ok);
    log.hear("a", 1, Sent.of(ROUTINE));
    log.report("other radio", 2, partial, true);
    assertThat(log.only().symbols()).isEqualTo(ROUTINE);
    assertThat(log.only().receptions()).hasSize(3);
  }

  @Test
  void anUnverifiedReportIsDamagedUntilABurstVerifies() {
    log.report("radio", 0, ALERT, false);
    assertThat(log.only().ok()).isFalse();
    log.hear("a", 1, Sent.of(ALERT));
    assertThat(log.only().ok()).isTrue();
  }

  @Test
  void reportsThatDifferAreDifferentCalls() {
    log.report("radio", 0, with(ALERT, 14, UNKNOWN), true);
    log.report("radio", 1, with(with(ALERT, 14, UNKNOWN), 5, 80), true);
    assertThat(log.calls()).hasSize(2);
  }

  @Test
  void aFloodWithAWildClockDoesNotPushOutAnotherSitesCall() {
    log.hear("a", 0, Sent.of(ALERT));
    for (int i = 0; i < 17_000; i++) {
      log.report("flood", i * 1e6, with(with(ROUTINE, 2, i % 100), 3, i / 100 % 100), true);
    }
    assertThat(log.hear("b", 1, Sent.of(ALERT)))
        .singleElement()
        .matches(call -> call.receptions().size() == 2);
    assertThat(log.report("b", 0, with(with(ROUTINE, 2, 0), 3, 0), true))
        .as("the flood's oldest is forgotten")
        .singleElement()
        .matches(call -> call.revision() == 1);
  }

  @Test
  void anUrgentBurstThatOvertookALongBacklogIsKnownWhenItComesAgain() {
    Burst alert = log.burst("a", 0, Sent.of(ALERT));
    log.combiner.accept(alert);
    for (int i = 0; i < 140_000; i++) {
      log.report("a", i * 1000.0, ROUTINE, true);
    }

    assertThat(log.combiner.accept(alert)).isEmpty();
  }

  @Test
  void aBurstOfAFewWordsOrNoneYieldsNothing() {
    for (int words = 0; words < 6; words++) {
      assertThat(log.hear("a", words, Sent.of(ALERT).garble(0, 1, 2, 3).cutAfter(words))).isEmpty();
    }
  }

  @Test
  void weakRoutineCallsNeverComeOutAsDistress() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      log.hear("a", i * 1000, Sent.of(ROUTINE).weak(random.nextDouble(0.1, 2.5), random));
    }
    assertThat(log.calls())
        .isNotEmpty()
        .allMatch(call -> call.symbols().get(0) == 120 && call.symbols().size() == ROUTINE.size());
  }
}
