package org.shorewatch.modem.dsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorewatch.modem.dsc.Receiver.ALERT;
import static org.shorewatch.modem.dsc.Receiver.TEST;
import static org.shorewatch.modem.dsc.Receiver.bits;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shorewatch.modem.air.Interference;
import org.shorewatch.modem.air.RadioPath;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Mode;

/** Each impairment at 6 dB, where a conventional receiver copes only with a perfect signal. */
class ImpairmentsTest {
  private static final int RATE = 8000;
  private static final int SNR_DB = 6;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"DSC_HF,-85", "DSC_HF,21", "DSC_HF,85", "DSC_VHF,-20", "DSC_VHF,20"})
  void mistuning(Mode mode, double hz) {
    assertCopied(mode, path -> path.centredOn(1700 + hz), audio -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "DSC_HF,-0.01",
    "DSC_HF,0.001",
    "DSC_HF,0.01",
    "DSC_VHF,-0.01",
    "DSC_VHF,0.003",
    "DSC_VHF,0.01"
  })
  void clockError(Mode mode, double error) {
    assertCopied(mode, path -> path.clockError(error), audio -> {});
    assertCopied(mode, path -> path.clockError(error).centredOn(1700 * (1 + error)), audio -> {});
  }

  @ParameterizedTest
  @CsvSource({"DSC_HF,-6", "DSC_HF,6", "DSC_VHF,-6", "DSC_VHF,6"})
  void toneImbalance(Mode mode, double db) {
    assertCopied(mode, path -> path.imbalance(db), audio -> {});
  }

  @ParameterizedTest
  @EnumSource(names = {"DSC_HF", "DSC_VHF"})
  void invertedTones(Mode mode) {
    assertCopied(mode, RadioPath::inverted, audio -> {});
  }

  @Test
  void switchedOscillators() {
    assertCopied(Mode.DSC_HF, path -> path.switched().centredOn(1730), audio -> {});
  }

  @ParameterizedTest
  @EnumSource(names = {"DSC_HF", "DSC_VHF"})
  void clippingDcAndAnyLevel(Mode mode) {
    assertCopied(mode, path -> path, audio -> change(audio, Math::signum));
    assertCopied(mode, path -> path, audio -> change(audio, sample -> sample + 50));
    assertCopied(mode, path -> path, audio -> change(audio, sample -> sample * 1e-6));
    assertCopied(mode, path -> path, audio -> change(audio, sample -> sample * 3e4));
  }

  @ParameterizedTest
  @EnumSource(names = {"DSC_HF", "DSC_VHF"})
  void staticCrashes(Mode mode) {
    // One in 60 bits, each dying away over about three.
    assertCopied(
        mode,
        path -> path,
        audio ->
            Interference.addCrashes(
                audio, RATE, mode.baud() / 60.0, 0.7 / mode.baud(), 60, random));
  }

  @ParameterizedTest
  @EnumSource(names = {"DSC_HF", "DSC_VHF"})
  void samplesThatAreNotNumbers(Mode mode) {
    assertCopied(
        mode,
        path -> path,
        audio -> change(audio, sample -> random.nextInt(500) == 0 ? Double.NaN : sample));
  }

  @ParameterizedTest
  @CsvSource({
    "DSC_HF,35",
    "DSC_HF,85",
    "DSC_HF,125",
    "DSC_HF,147",
    "DSC_VHF,35",
    "DSC_VHF,85",
    "DSC_VHF,125",
    "DSC_VHF,147"
  })
  void aClipThatStartsInsideTheCall(Mode mode, int missedBits) {
    float[] call = new RadioPath(mode, RATE, 15, random).send(bits(TEST, 0));
    Receiver receiver =
        new Receiver(mode, RATE)
            .hear(Arrays.copyOfRange(call, missedBits * RATE / mode.baud(), call.length));
    assertThat(receiver.ok()).containsExactly(TEST);
  }

  @ParameterizedTest
  @EnumSource(names = {"DSC_HF", "DSC_VHF"})
  void aClipThatEndsInsideTheCall(Mode mode) {
    float[] call = new RadioPath(mode, RATE, SNR_DB + 3, random).send(bits(ALERT, 0));
    assertThat(new Receiver(mode, RATE).hear(Arrays.copyOf(call, 485 * RATE / mode.baud())).ok())
        .containsExactly(ALERT);
    assertThat(new Receiver(mode, RATE).hear(Arrays.copyOf(call, 275 * RATE / mode.baud())).calls())
        .singleElement()
        .extracting(RecoveredCall::ok, damaged -> damaged.symbols().toString())
        .containsExactly(false, "112 25 58 5 99 70 107 ? ? ? ? ? ? ? ? ?");
  }

  @ParameterizedTest
  @EnumSource(names = {"DSC_HF", "DSC_VHF"})
  void aStrongerShipThatBreaksInIsHeard(Mode mode) {
    float[] weaker = new RadioPath(mode, RATE, 15, random).send(bits(TEST, 20));
    float[] stronger = new RadioPath(mode, RATE, 30, random).centredOn(1712).send(bits(ALERT, 20));
    int from = 303 * RATE / mode.baud();
    float[] both = Arrays.copyOf(weaker, from + stronger.length);
    IntStream.range(0, stronger.length).forEach(i -> both[from + i] += 3 * stronger[i]);
    assertThat(new Receiver(mode, RATE).hear(both).ok()).containsExactly(ALERT);
  }

  private void assertCopied(Mode mode, UnaryOperator<RadioPath> impaired, Consumer<float[]> spoil) {
    RadioPath path = impaired.apply(new RadioPath(mode, RATE, SNR_DB, random));
    for (Symbols call : List.of(ALERT, TEST)) {
      float[][] audio = {
        path.idle(random.nextDouble(50, 60)), path.send(bits(call, 20)), path.idle(20)
      };
      Arrays.stream(audio).forEach(spoil);
      assertThat(new Receiver(mode, RATE).hear(audio).ok()).containsExactly(call);
    }
  }

  private static void change(float[] audio, DoubleUnaryOperator change) {
    IntStream.range(0, audio.length)
        .forEach(i -> audio[i] = (float) change.applyAsDouble(audio[i]));
  }
}
