package org.shorewatch.modem.navtex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.navtex.reading.Copy;
import org.shorewatch.protocol.navtex.reading.Heard;
import org.shorewatch.protocol.navtex.reading.Transmission;

class NavtexDemodulatorTest {
  private static final String TEXT =
      Emission.TEST_LINE + "WRECK IN 54-35.4N 016-08.8E MARKED BY BUOYS";
  private static final Copy WHOLE = new Copy("JA12", TEXT, true, false);

  private final Random random = new Random(1);
  private final List<SoftStretch> stretches = new ArrayList<>();
  private int rate = 8000;
  private double centreHz = 1700;
  private double shiftHz = 170;
  private double baud = 100;
  private boolean[] bits = new Emission().message("JA12", TEXT).bits();
  private boolean phaseContinuous = true;
  private OptionalDouble statedCentre = OptionalDouble.of(1700);

  @ParameterizedTest
  @CsvSource({"1750, 101", "1650, 99", "1700, 99.3", "1725, 100"})
  void followsMistuningAndBaudError(double hz, double bitsASecond) {
    centreHz = hz;
    baud = bitsASecond;

    assertThat(read(noisy(3))).containsExactly(WHOLE);
    assertThat(stretches.get(8).frequencyErrorHz()).isCloseTo(hz - 1700, within(2.0));
    assertThat(
            stretches.subList(2, 12).stream()
                .mapToDouble(SoftStretch::snrDb)
                .average()
                .orElseThrow())
        .isCloseTo(3, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"8000, 500", "11025, 1000", "44100, 2210", "192000, 3000"})
  void findsTheTonesAtAnySampleRate(int samplesASecond, double hz) {
    rate = samplesASecond;
    centreHz = hz;
    statedCentre = OptionalDouble.empty();

    assertThat(read(noisy(6))).containsExactly(WHOLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-170, 150, 190})
  void readsTheOtherSidebandAndAShiftThatIsOut(double hz) {
    shiftHz = hz;

    assertThat(read(noisy(4))).containsExactly(WHOLE);
  }

  @Test
  void readsATransmitterThatSwitchesBetweenTwoOscillators() {
    phaseContinuous = false;

    assertThat(read(noisy(6))).containsExactly(WHOLE);
  }

  @Test
  void readsASignalWithoutNoiseBetweenSilences() {
    float[] signal = noisy(Double.POSITIVE_INFINITY);
    float[] padded = new float[signal.length + 20 * rate];
    System.arraycopy(signal, 0, padded, 10 * rate, signal.length);

    assertThat(read(padded)).containsExactly(WHOLE);
  }

  /** IEC 61097-6 §5.2.16.2 and §5.2.16.3, with the tones left to be found. */
  @ParameterizedTest
  @CsvSource({"1700, -6", "1200, 20", "2700, 40", "1955, 6"})
  void ignoresACarrier(double hz, double db) {
    statedCentre = OptionalDouble.empty();
    float[] samples = noisy(10);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += (float) (Math.pow(10, db / 20) * Math.sin(2 * Math.PI * hz * i / rate));
    }

    assertThat(read(samples)).containsExactly(WHOLE);
  }

  @Test
  void ridesOutStaticCrashes() {
    float[] samples = noisy(6);
    for (int crash = 0; crash < 150; crash++) {
      int at = random.nextInt(samples.length - 16);
      for (int i = at; i < at + 16; i++) {
        samples[i] += (float) (100 * random.nextGaussian());
      }
    }

    assertThat(read(samples)).containsExactly(WHOLE);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 100, 333})
  void carriesOnAfterDroppedSamples(int dropped) {
    float[] samples = noisy(10);
    System.arraycopy(
        samples, 13 * rate + dropped, samples, 13 * rate, samples.length - 13 * rate - dropped);

    assertThat(read(samples))
        .singleElement()
        .extracting(Copy::text)
        .asString()
        .startsWith("ABC")
        .endsWith(TEXT.substring(13));
  }

  @Test
  void eitherCopyAloneIsEnoughAndTwoMutilatedOnesAreNoGuess() {
    int text = 14 * 86;
    for (int dx = text; dx < text + 14 * 40; dx += 14) {
      bits[dx + random.nextInt(7)] ^= true;
    }
    bits[text + 14 * 3 + 35] ^= true;

    assertThat(read(noisy(20)))
        .extracting(Copy::text)
        .containsExactly(TEXT.replace("ABCD", "ABC*"));
  }

  @Test
  void noiseGivesNoBits() {
    statedCentre = OptionalDouble.empty();
    float[] noise = new float[300 * rate];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) random.nextGaussian();
    }

    assertThat(read(noise)).isEmpty();
    assertThat(stretches).isEmpty();
  }

  /** Keyed here rather than by the modulator, which cannot be out of tolerance. */
  private float[] noisy(double snrDb) {
    float[] samples = new float[(int) (bits.length * rate / baud)];
    double deviation = Math.sqrt(0.5 * Math.pow(10, -snrDb / 10) * rate / 600);
    double cycles = 0;
    for (int i = 0; i < samples.length; i++) {
      double hz = centreHz + (bits[(int) (i * baud / rate)] ? -shiftHz : shiftHz) / 2;
      cycles = phaseContinuous ? cycles + hz / rate : hz * i / rate;
      samples[i] =
          (float) (Math.sin(2 * Math.PI * (cycles % 1)) + deviation * random.nextGaussian());
    }
    return samples;
  }

  private List<Copy> read(float[] samples) {
    NavtexDemodulator demodulator = new NavtexDemodulator(rate, statedCentre, stretches::add);
    for (int from = 0; from < samples.length; from += 1000) {
      demodulator.accept(samples, from, Math.min(1000, samples.length - from));
    }
    demodulator.flush();
    Transmission transmission = new Transmission();
    stretches.forEach(
        stretch ->
            transmission.add(
                Instant.ofEpochMilli((long) (1000 * stretch.startSeconds())),
                stretch.snrDb(),
                stretch.llrs()));
    return transmission.finish().stream().map(Heard::copy).toList();
  }
}
