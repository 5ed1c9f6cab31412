package org.shorewatch.modem.dsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.shorewatch.modem.dsc.Receiver.ALERT;
import static org.shorewatch.modem.dsc.Receiver.POSITION;
import static org.shorewatch.modem.dsc.Receiver.TEST;
import static org.shorewatch.modem.dsc.Receiver.bits;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.modem.air.RadioPath;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.dsc.recovery.Recovery;
import org.shorewatch.protocol.radio.Mode;

class DscDemodulatorTest {
  private static final int RATE = 8000;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({
    "DSC_HF,8000",
    "DSC_HF,11025",
    "DSC_HF,192000",
    "DSC_VHF,8000",
    "DSC_VHF,12500",
    "DSC_VHF,44100",
    "DSC_VHF,192000"
  })
  void aCleanCallComesOutAndThenAgainWithItsExpansion(Mode mode, int rate) {
    Receiver receiver =
        new Receiver(mode, rate)
            .hear(FskModulator.modulate(Framing.bits(ALERT, POSITION, 20), mode, rate, 1700));
    assertThat(receiver.calls())
        .singleElement()
        .extracting(RecoveredCall::symbols, RecoveredCall::expansion, RecoveredCall::recovery)
        .containsExactly(ALERT, POSITION, Recovery.CLEAN);
    assertThat(receiver.bursts).extracting(burst -> burst.llrs().length).containsExactly(520, 700);
    assertThat(receiver.bursts.get(1).startSeconds())
        .isEqualTo(receiver.bursts.get(0).startSeconds());
  }

  @ParameterizedTest
  @CsvSource({"DSC_HF,1,40", "DSC_HF,12,-70", "DSC_VHF,2,15", "DSC_VHF,12,-15"})
  void aBurstComesWithinTwoBitsOfItsEndAndIsMeasuredTruly(Mode mode, double snrDb, double errorHz) {
    RadioPath path = new RadioPath(mode, RATE, snrDb, random).centredOn(1700 + errorHz);
    Receiver receiver =
        new Receiver(mode, RATE).hear(path.idle(300), path.send(bits(TEST, 20)), path.idle(2));
    assertThat(receiver.bursts).hasSize(1);
    SoftBurst burst = receiver.bursts.get(0);
    assertThat(burst.startSeconds() * mode.baud()).isCloseTo(320, within(0.3));
    assertThat(burst.snrDb()).isCloseTo(snrDb, within(1.0));
    assertThat(burst.frequencyErrorHz()).isCloseTo(errorHz, within(2.0));
  }

  @Test
  void theSizeOfThePiecesMakesNoDifference() {
    float[] audio = new RadioPath(Mode.DSC_VHF, 44_100, 2, random).send(bits(ALERT, 60));
    Receiver whole = new Receiver(Mode.DSC_VHF, 44_100).hear(audio);
    Receiver pieces = new Receiver(Mode.DSC_VHF, 44_100);
    for (int at = 0; at < audio.length; at += 7) {
      pieces.demodulator.accept(audio, at, Math.min(7, audio.length - at));
    }
    assertThat(pieces.ok()).isEqualTo(whole.ok()).containsExactly(ALERT);
    assertThat(pieces.bursts.get(0).llrs()).isEqualTo(whole.bursts.get(0).llrs());
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 1000, 1530, 1795, 1870, 2210, 2900})
  void withoutACentreItFindsTheTones(int centreHz) {
    RadioPath path = new RadioPath(Mode.DSC_HF, RATE, 1, random).centredOn(centreHz);
    List<RecoveredCall> calls =
        new Receiver(Mode.DSC_HF, RATE)
            .hear(path.idle(500), path.send(bits(ALERT, 20)), path.idle(50))
            .calls();
    assertThat(calls).extracting(RecoveredCall::symbols).containsExactly(ALERT);
    assertThat(calls.get(0).receptions())
        .singleElement()
        .satisfies(
            copy -> assertThat(copy.frequencyErrorHz()).isCloseTo(centreHz - 1700, within(2.0)));
  }

  @ParameterizedTest
  @CsvSource({"DSC_HF,-5,200", "DSC_VHF,-4,20"})
  void fiveRepeatsThatAreEachTooWeakMakeOneCall(Mode mode, double snrDb, int dots) {
    RadioPath path = new RadioPath(mode, RATE, snrDb, random);
    Receiver receiver = new Receiver(mode, RATE);
    for (int repeat = 0; repeat < 5; repeat++) {
      receiver.hear(path.send(bits(ALERT, dots)));
    }
    assertThat(receiver.calls())
        .singleElement()
        .extracting(RecoveredCall::symbols, RecoveredCall::recovery)
        .containsExactly(ALERT, Recovery.REPEATS);
  }

  @Test
  void timeRunsOnAfterAFlush() {
    float[] audio = FskModulator.modulate(bits(ALERT, 20), Mode.DSC_HF, RATE, 1700);
    Receiver receiver = new Receiver(Mode.DSC_HF, RATE).hear(audio);
    receiver.demodulator.flush();
    assertThat(receiver.hear(audio).calls().get(0).lastHeardAt())
        .isCloseTo(Instant.ofEpochMilli(5600), within(5, ChronoUnit.MILLIS));
  }

  /** EN 300 338-1 §8.1 b and c: no dots, and any three phasing words of which one is RX. */
  @ParameterizedTest
  @CsvSource({"0,1,2", "3,9,15", "4,10,13"})
  void threePhasingWordsAndNoDotsAreEnough(int first, int second, int third) {
    boolean[] bits = bits(TEST, 0);
    for (int bit = 0; bit < Phasing.BITS; bit++) {
      boolean kept =
          Phasing.sign(bit) == 0 || List.of(first, second, third).contains(bit / Word.BITS);
      bits[bit] = kept ? bits[bit] : random.nextBoolean();
    }
    for (Mode mode : List.of(Mode.DSC_HF, Mode.DSC_VHF)) {
      RadioPath path = new RadioPath(mode, RATE, 15, random);
      assertThat(new Receiver(mode, RATE).hear(path.idle(100), path.send(bits)).ok())
          .containsExactly(TEST);
    }
  }

  /** EN 300 338-1 §8.1 d. */
  @ParameterizedTest
  @CsvSource({"20,false", "40,true", "200,true"})
  void onlyMoreThanTwentyDotsStopAScan(int dots, boolean stops) {
    RadioPath path = new RadioPath(Mode.DSC_HF, RATE, 10, random);
    Receiver receiver =
        new Receiver(Mode.DSC_HF, RATE)
            .hear(
                path.idle(100),
                Arrays.copyOf(path.send(bits(ALERT, dots)), (dots + 10) * RATE / 100));
    assertThat(receiver.demodulator.dotsPresent()).isEqualTo(stops);
  }

  @Test
  void aSignalIsPresentDuringACallOnly() {
    RadioPath path = new RadioPath(Mode.DSC_VHF, RATE, 10, random);
    float[] call = path.send(bits(ALERT, 20));
    Receiver receiver = new Receiver(Mode.DSC_VHF, RATE).hear(path.idle(1200));
    assertThat(receiver.demodulator.signalPresent()).isFalse();
    assertThat(receiver.hear(Arrays.copyOf(call, 1300)).demodulator.signalPresent()).isTrue();
    assertThat(
            receiver
                .hear(Arrays.copyOfRange(call, 1300, call.length), path.idle(100))
                .demodulator
                .signalPresent())
        .isFalse();
  }

  @Test
  void settingsThatCannotWorkAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Receiver(Mode.DSC_HF, 4000))
        .withMessageContaining("8 to 192 kHz");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new DscDemodulator(Mode.DSC_VHF, RATE, OptionalDouble.of(3900), burst -> {}))
        .withMessageContaining("do not fit");
  }
}
