package org.shorewatch.protocol.dsc.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.protocol.dsc.recovery.Sent.ALERT;
import static org.shorewatch.protocol.dsc.recovery.Sent.ROUTINE;
import static org.shorewatch.protocol.dsc.recovery.Sent.with;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Word;

/** Copies too weak to be read alone are added up only if they are of one call. */
class NeverBlendTest {
  private static final double WEAK = 1.5;
  private static final Symbols OTHER_SHIP =
      Symbols.of(112, 23, 20, 10, 55, 70, 101, 15, 2, 70, 3, 31, 8, 29, 109, 127);
  private static final Symbols SISTER_SHIP = with(ALERT, 5, 80);
  private static final Symbols MOVED = with(with(ALERT, 11, 8), 13, 56);

  private final Log log = new Log();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void twoShipsAtOnceAtDifferentSites(int seed) {
    assertKeptApart(OTHER_SHIP, new Random(seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void twoIdentitiesOneDigitApart(int seed) {
    assertKeptApart(SISTER_SHIP, new Random(seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aShipThatMovedBetweenAttempts(int seed) {
    Random random = new Random(seed);
    for (int repeat = 0; repeat < 10; repeat++) {
      log.hear(
          "a",
          repeat * Log.ALERT_SECONDS + repeat / 5 * 30,
          Sent.of(repeat < 5 ? ALERT : MOVED).weak(WEAK, random));
    }
    assertThat(log.calls()).extracting(RecoveredCall::symbols).containsExactly(ALERT, MOVED);
    assertThat(log.calls().get(0).lastHeardAt()).isBefore(log.calls().get(1).firstHeardAt());
  }

  @Test
  void damagedTwinsDoNotFillEachOthersGaps() {
    log.hear("a", 0, Sent.of(ALERT).lose(8, 9));
    log.hear("b", 0, Sent.of(SISTER_SHIP).lose(10, 11));
    assertThat(log.calls()).hasSize(2).noneMatch(RecoveredCall::ok);
  }

  @Test
  void aDamagedTwinIsNotHiddenBehindASoundCall() {
    log.hear("a", 0, Sent.of(ALERT));
    log.hear("b", 0, Sent.of(SISTER_SHIP).lose(10, 11));
    assertThat(log.calls()).extracting(call -> call.symbols().get(5)).containsExactly(70, 80);
  }

  @Test
  void aPoorCopyOfAKnownCallDoesNotCompleteATwinHeardAtAnotherTime() {
    Symbols known = with(SISTER_SHIP, 3, 9);
    log.hear("a", 0, Sent.of(ALERT).fade(3, ALERT.size()));
    log.hear("b", 80, Sent.of(known));

    // Its error check and the first ship's fifth symbol would make up a third ship.
    log.hear("c", 80, Sent.of(known).fade(3, 5));

    assertThat(log.ok()).extracting(RecoveredCall::symbols).containsExactly(known);
    assertThat(log.calls()).extracting(call -> call.receptions().size()).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "5, false"})
  void aMatchThatBarelyVerifiesIsNotTrustedInACrowd(int otherShips, boolean ok) {
    for (int ship = 0; ship < otherShips; ship++) {
      log.hear("site-" + ship, 0, Sent.of(with(OTHER_SHIP, 2, 11 * ship)).fade(8, 9));
    }

    log.hear("a", 0, Sent.of(ALERT).fade(3, ALERT.size()));
    log.hear("b", 0, Sent.of(ALERT).fade(3, 5));

    assertThat(log.calls())
        .filteredOn(call -> call.symbols().equals(ALERT))
        .extracting(RecoveredCall::ok)
        .containsExactly(ok);
  }

  @Test
  void sitesWhoseClocksAreTwoSecondsApartStillAddUp() {
    Random random = new Random(1);
    for (int site = 0; site < 3; site++) {
      log.hear("site-" + site, 2 - 2 * site, Sent.of(ROUTINE).weak(WEAK, random));
    }
    assertThat(log.only())
        .extracting(RecoveredCall::symbols, RecoveredCall::ok, RecoveredCall::recovery)
        .containsExactly(ROUTINE, true, Recovery.SITES);
    assertThat(log.only().receptions())
        .extracting(Reception::site)
        .containsExactly("site-2", "site-1", "site-0");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aSiteThatSendsGarbageWithHighConfidenceIsLeftOut(int seed) {
    Random random = new Random(seed);
    Sent nonsense = Sent.of(ALERT);
    Sent plausible =
        Sent.of(ALERT)
            .replace(Word.dx(3), 77)
            .replace(Word.rx(3), 77)
            .replace(Word.dx(9), 1)
            .replace(Word.rx(9), 1);
    for (int word = 16; word < 52; word++) {
      nonsense.replace(word, random.nextInt(Word.SYMBOLS));
    }
    log.hear("broken", 0, nonsense);
    log.hear("broken", 0.5, plausible);
    for (int site = 0; site < 4; site++) {
      log.hear("site-" + site, 0, Sent.of(ALERT).weak(WEAK, random));
    }
    assertThat(log.ok()).extracting(RecoveredCall::symbols).containsExactly(ALERT);
    assertThat(log.ok().get(0).receptions()).extracting(Reception::site).doesNotContain("broken");
  }

  @Test
  void copiesThatArriveMinutesLateJoinTheCallOfTheirTime() {
    Random random = new Random(1);
    log.hear("a", 0, Sent.of(ALERT).weak(WEAK, random));
    log.hear("a", 240, Sent.of(MOVED));
    log.hear("a", 900, Sent.of(ROUTINE));
    log.hear("b", 0, Sent.of(ALERT).weak(WEAK, random));
    log.hear("c", 0, Sent.of(ALERT).weak(WEAK, random));
    assertThat(log.ok())
        .extracting(RecoveredCall::symbols)
        .containsExactlyInAnyOrder(ALERT, MOVED, ROUTINE);
    assertThat(log.calls())
        .extracting(call -> call.receptions().size())
        .containsExactlyInAnyOrder(3, 1, 1);
  }

  @Test
  void oneRecordingPlayedAtManySitesIsNoMoreCertain() {
    for (int site = 0; site < 6; site++) {
      log.hear("site-" + site, 0, Sent.of(ALERT).weak(WEAK, new Random(1)));
    }
    assertThat(log.only().ok()).isFalse();
  }

  private void assertKeptApart(Symbols other, Random random) {
    for (int repeat = 0; repeat < 5; repeat++) {
      log.hear("a", repeat * Log.ALERT_SECONDS, Sent.of(ALERT).weak(WEAK, random));
      log.hear("b", repeat * Log.ALERT_SECONDS, Sent.of(other).weak(WEAK, random));
    }
    assertThat(log.ok()).extracting(RecoveredCall::symbols).containsExactlyInAnyOrder(ALERT, other);
    for (RecoveredCall call : log.ok()) {
      assertThat(call.receptions())
          .extracting(Reception::site)
          .containsOnly(call.symbols().equals(ALERT) ? "a" : "b");
    }
  }
}
