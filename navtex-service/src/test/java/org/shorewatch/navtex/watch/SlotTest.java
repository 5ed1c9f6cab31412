package org.shorewatch.navtex.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorewatch.navtex.watch.Slot.Airing;
import org.shorewatch.navtex.watch.Slot.SlotState;

class SlotTest {
  private static final Instant START = Instant.parse("2026-03-01T04:40:00Z");
  private static final Instant NEXT = at(4 * 3600);

  @Test
  void oneSiteThatHeardItWellIsEnough() {
    Slot slot = judge(new Airing("a", at(10), at(90), 0.2, true), airing("a", 10, 90));

    assertThat(slot).isEqualTo(new Slot(START, SlotState.HEARD, List.of("a"), 0.0, 0));
  }

  @Test
  void aMessageThatBrokeOffIsPoor() {
    assertThat(judge(airing("a", 10, 90), new Airing("b", at(100), at(150), 0, false)).state())
        .isEqualTo(SlotState.POOR);
  }

  @Test
  void messagesThatFollowOnPastTheEndAreAnOverrun() {
    Slot slot = judge(airing("a", 10, 595), airing("b", 602, 700));

    assertThat(slot)
        .extracting(Slot::state, Slot::overrunSeconds)
        .containsExactly(SlotState.OVERRUN, 100L);
  }

  @Test
  void anUrgentMessageOutsideTheSlotIsNeitherOverrunNorTheSlotsUse() {
    assertThat(judge(airing("a", 10, 90), airing("b", 900, 950)).state())
        .isEqualTo(SlotState.HEARD);
    assertThat(judge(airing("b", 900, 950)).state()).isEqualTo(SlotState.MISSED);
  }

  @Test
  void runningIntoItsOwnNextSlotIsNoOverrun() {
    assertThat(Slot.judge(START, at(600), List.of(airing("a", 10, 700)), 10, NEXT).state())
        .isEqualTo(SlotState.HEARD);
  }

  @Test
  void silenceIsNotJudgedUntilTheSlotIsOver() {
    assertThat(Slot.judge(START, NEXT, List.of(), 10, at(650)).state()).isEqualTo(SlotState.DUE);
    assertThat(Slot.judge(START, NEXT, List.of(), 10, at(700)).state()).isEqualTo(SlotState.MISSED);
  }

  private static Slot judge(Airing... airings) {
    return Slot.judge(START, NEXT, List.of(airings), 10, NEXT);
  }

  private static Airing airing(String key, int from, int to) {
    return new Airing(key, at(from), at(to), 0, true);
  }

  private static Instant at(int seconds) {
    return START.plusSeconds(seconds);
  }
}
