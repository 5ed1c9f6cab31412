package org.shorewatch.protocol.dsc.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.protocol.dsc.Symbols.UNKNOWN;
import static org.shorewatch.protocol.dsc.recovery.Sent.ALERT;
import static org.shorewatch.protocol.dsc.recovery.Sent.POSITION;
import static org.shorewatch.protocol.dsc.recovery.Sent.RELAY;
import static org.shorewatch.protocol.dsc.recovery.Sent.ROUTINE;
import static org.shorewatch.protocol.dsc.recovery.Sent.with;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Word;

/** EN 300 338-1 §8.1 and §8.2. Clauses 8.1 b, c and d are the demodulator's, and tested with it. */
class ReceptionClausesTest {
  private static final int[] FORMAT_WORDS = {12, 14, 17, 19};

  private final Log log = new Log();

  @Test
  void a_aSoundCallIsAcceptedWithOrWithoutDots() {
    for (int dots : new int[] {0, 20, 200}) {
      RecoveredCall call = Log.alone(Sent.of(ALERT, Symbols.NONE, dots));
      assertThat(call)
          .extracting(RecoveredCall::symbols, RecoveredCall::ok, RecoveredCall::recovery)
          .containsExactly(ALERT, true, Recovery.CLEAN);
    }
  }

  @Test
  void e_aWordWithAWrongZeroCountYieldsToItsOtherCopy() {
    for (int word = 12; word < Word.count(ROUTINE.size()); word++) {
      assertOk(Sent.of(ROUTINE).garble(word), ROUTINE);
    }
    assertThat(Log.alone(Sent.of(ALERT).garble(Word.dx(3))).recovery())
        .isEqualTo(Recovery.DIVERSITY);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void e_eitherDxOrRxAloneIsEnough(int parity) {
    assertOk(
        Sent.of(RELAY)
            .garble(
                IntStream.range(16, Word.count(RELAY.size()))
                    .filter(word -> word % 2 == parity)
                    .toArray()),
        RELAY);
  }

  @Test
  void f_theFormatInAnyOneOfItsFourPlacesIsEnough() {
    for (int kept : FORMAT_WORDS) {
      assertOk(
          Sent.of(ROUTINE)
              .garble(Arrays.stream(FORMAT_WORDS).filter(word -> word != kept).toArray()),
          ROUTINE);
    }
  }

  @Test
  void g_aFormatThatIsNoCommandIsNeverOk() {
    log.hear("a", 0, Sent.of(with(ROUTINE, 0, 42)));
    assertThat(log.ok()).isEmpty();
  }

  @Test
  void h_twoSightingsOfDistressOrAllShipsAreEnough() {
    assertOk(Sent.of(ALERT).garble(12, 19), ALERT);
    assertOk(Sent.of(RELAY).garble(14, 17), RELAY);
  }

  @Test
  void h_oneSightingOfDistressAmidNonsenseRaisesNothing() {
    log.hear(
        "a",
        0,
        Sent.of(ALERT).garble(IntStream.range(14, 52).filter(word -> word != 15).toArray()));
    assertThat(log.calls()).isEmpty();
  }

  @Test
  void i_soundWordsThatDifferLeaveTheSymbolToTheCheck() {
    assertOk(Sent.of(ALERT).replace(Word.rx(2), 59), ALERT);
  }

  @Test
  void i_twoSuchSymbolsThatTheCheckCannotTellApartAreUnknown() {
    RecoveredCall call =
        Log.alone(Sent.of(ALERT).replace(Word.rx(2), 58 ^ 1).replace(Word.dx(8), 52 ^ 1));
    assertThat(call.ok()).isFalse();
    assertThat(call.symbols()).isEqualTo(with(with(ALERT, 2, UNKNOWN), 8, UNKNOWN));
  }

  @Test
  void j_aShoreWatchLogsEveryAddressButNotACallWithoutOne() {
    assertOk(Sent.of(with(ROUTINE, 1, 99)), with(ROUTINE, 1, 99));
    assertThat(log.hear("a", 0, Sent.of(ROUTINE).lose(2, 3, 4))).isEmpty();
  }

  @Test
  void k_aWrongCheckCharacterMakesTheCallDamaged() {
    RecoveredCall call = Log.alone(Sent.of(ALERT).replace(Word.dx(16), 9).replace(Word.rx(16), 9));
    assertThat(call.ok()).isFalse();
    assertThat(call.symbols()).isEqualTo(ALERT);
  }

  @Test
  void l_laterAlertsFillTheGapsOfEarlierOnes() {
    log.hear("a", 0, Sent.of(ALERT).lose(2, 3, 9));
    assertThat(log.only().symbols().toString())
        .isEqualTo("112 25 ? ? 99 70 107 4 52 ? 13 7 12 52 109 127");
    log.hear("a", Log.ALERT_SECONDS, Sent.of(ALERT).lose(4, 10, 11));
    assertThat(log.only())
        .extracting(RecoveredCall::symbols, RecoveredCall::ok, RecoveredCall::recovery)
        .containsExactly(ALERT, true, Recovery.REPEATS);
    assertThat(log.only().receptions())
        .extracting(Reception::wrongSymbols)
        .containsExactly(List.of(2, 3, 9), List.of(4, 10, 11));
  }

  @Test
  void m_theCallEndsAtItsEndOfSequenceWhateverFollows() {
    assertOk(Sent.of(ALERT).then(Sent.of(ROUTINE)), ALERT);
    assertOk(Sent.of(ALERT).then(Sent.of(ALERT, Symbols.NONE, 20)), ALERT);
  }

  @Test
  void m_aSymbolThatLooksLikeAnEndDoesNotEndIt() {
    assertOk(Sent.of(with(ROUTINE, 13, 122)), with(ROUTINE, 13, 122));
  }

  @Test
  void n_aDamagedExpansionNeverCostsTheCall() {
    RecoveredCall call = Log.alone(Sent.of(ALERT, POSITION, 0).lose(20, 21, 22));
    assertThat(call)
        .extracting(RecoveredCall::symbols, RecoveredCall::ok, RecoveredCall::expansion)
        .containsExactly(ALERT, true, Symbols.NONE);
  }

  @Test
  void o_anyOneOfTheFourEndsIsEnough() {
    int[] ends = {Word.dx(20), Word.rx(20), Word.dx(22), Word.dx(23)};
    for (int kept : ends) {
      assertOk(
          Sent.of(ROUTINE).garble(Arrays.stream(ends).filter(word -> word != kept).toArray()),
          ROUTINE);
    }
  }

  @Test
  void s821_aCallWithFormatAddressAndEndIsLoggedWithItsErrorsMarked() {
    RecoveredCall call = Log.alone(Sent.of(ROUTINE).lose(8, 9, 15));
    assertThat(call.ok()).isFalse();
    assertThat(call.symbols())
        .isEqualTo(with(with(with(ROUTINE, 8, UNKNOWN), 9, UNKNOWN), 15, UNKNOWN));
  }

  @Test
  void s821_aWorseCopyNeverAddsErrors() {
    log.hear("a", 0, Sent.of(ALERT).lose(2, 3));
    Symbols before = log.only().symbols();
    log.hear("b", 1, Sent.of(ALERT).lose(1, 2, 3, 7, 8));
    assertThat(log.only().symbols()).isEqualTo(before);
    assertThat(log.only().receptions()).hasSize(2);
  }

  @Test
  void s822_aDamagedCallWithARelaysLengthIsShownEvenWithoutItsAddress() {
    Symbols relay =
        Symbols.of(
            IntStream.concat(
                    IntStream.of(120, 0, 23, 20, 0, 10), IntStream.of(RELAY.slice(1, 23).toArray()))
                .toArray());
    RecoveredCall call = Log.alone(Sent.of(relay).lose(2, 3, 6));
    assertThat(call.symbols().size()).isEqualTo(28);
    assertThat(call.symbols().slice(7, 28)).isEqualTo(relay.slice(7, 28));
  }

  @Test
  void s822_anAlertThatIsCutShortIsShownWithWhatThereIs() {
    assertThat(Log.alone(Sent.of(ALERT).cutAfter(Word.dx(6))).symbols().toString())
        .isEqualTo("112 25 58 5 99 70 ? ? ? ? ? ? ? ? ? ?");
  }

  @Test
  void s822c_theExpansionOfALaterCopyJoinsTheCall() {
    log.hear("a", 0, Sent.of(ALERT));
    log.hear("a", Log.ALERT_SECONDS, Sent.of(ALERT, POSITION, 0));
    log.hear("b", Log.ALERT_SECONDS, Sent.of(ALERT));
    assertThat(log.only().expansion()).isEqualTo(POSITION);
  }

  @Test
  void s822c_twoDamagedExpansionsCorrectEachOther() {
    log.hear("a", 0, Sent.of(ALERT, POSITION, 0).lose(20, 21));
    assertThat(log.only().expansion()).isEqualTo(Symbols.NONE);
    log.hear("b", 0, Sent.of(ALERT, POSITION, 0).lose(22, 23));
    assertThat(log.only().expansion()).isEqualTo(POSITION);
  }

  private static void assertOk(Sent sent, Symbols expected) {
    assertThat(Log.alone(sent))
        .extracting(RecoveredCall::symbols, RecoveredCall::ok)
        .containsExactly(expected, true);
  }
}
