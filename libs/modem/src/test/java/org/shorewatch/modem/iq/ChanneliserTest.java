package org.shorewatch.modem.iq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.radio.Mode;

class ChanneliserTest {
  private static final double TAU = 2 * Math.PI;

  /** The amplitude of one tone in the audio, over 0.2 s once the filters have settled. */
  private static double tone(
      Channeliser channeliser, int rateHz, DoubleUnaryOperator phaseAt, double audioHz) {
    List<Float> audio = new ArrayList<>();
    float[] i = new float[997];
    float[] q = new float[i.length];
    for (int first = 0; first < 0.4 * rateHz; first += i.length) {
      for (int n = 0; n < i.length; n++) {
        double phase = phaseAt.applyAsDouble((double) (first + n) / rateHz);
        i[n] = (float) Math.cos(phase);
        q[n] = (float) Math.sin(phase);
      }
      IntStream.range(0, channeliser.process(i, q, i.length))
          .forEach(n -> audio.add(channeliser.audio()[n]));
    }
    int rate = channeliser.audioRateHz();
    double re = 0;
    double im = 0;
    for (int n = rate / 10; n < 3 * rate / 10; n++) {
      re += audio.get(n) * Math.cos(TAU * audioHz * n / rate);
      im += audio.get(n) * Math.sin(TAU * audioHz * n / rate);
    }
    return Math.hypot(re, im) / (rate / 10.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {44_100, 192_000, 768_000})
  void upperRadioToneBecomesTheUpperAudioTone(int rateHz) {
    var channeliser = new Channeliser(Mode.DSC_HF, rateHz, -12_500);

    assertThat(tone(channeliser, rateHz, t -> TAU * (-12_500 + 85) * t, 1785))
        .isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"415, 2115", "-500, 1200", "2000, 1700", "6000, 1700", "24000, 1700"})
  void neighboursAndAliasesAreEightyDecibelsDown(double offHz, double audioHz) {
    var channeliser = new Channeliser(Mode.DSC_HF, 192_000, 10_000);

    assertThat(tone(channeliser, 192_000, t -> TAU * (10_000 + offHz) * t, audioHz))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1300, 0", "2100, 0", "1300, 1500", "2100, -1500"})
  void bothVhfTonesComeOutLevelWhateverTheCarrierOffset(double toneHz, double offHz) {
    var channeliser = new Channeliser(Mode.DSC_VHF, 250_000, 50_000);

    double level =
        tone(
            channeliser,
            250_000,
            t -> TAU * (50_000 + offHz) * t + 2 * Math.sin(TAU * toneHz * t),
            toneHz);

    assertThat(level).isCloseTo(0.245, within(0.015));
  }

  @Test
  void resamplingDoesNotMoveASignalInTime() {
    var resampler = new Resampler(44_100, 8_000, 2_800, 5_000);
    float[] samples = new float[44_100];
    samples[22_050] = 1;

    int made = resampler.process(samples, samples.length);

    float[] out = resampler.output();
    assertThat(IntStream.range(0, made).reduce((a, b) -> out[a] >= out[b] ? a : b)).hasValue(4_000);
  }

  @Test
  void channelBeyondTheStreamIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Channeliser(Mode.DSC_VHF, 250_000, -120_000))
        .withMessage(
            "the channel reaches 130.0 kHz from the centre, but the IQ stream only 125.0 kHz");
  }
}
