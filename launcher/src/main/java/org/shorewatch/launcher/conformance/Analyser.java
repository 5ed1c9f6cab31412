package org.shorewatch.launcher.conformance;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.shorewatch.edge.audio.WavWriter;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.radio.Mode;

/**
 * A linear FM demodulator on the encoder's 16-bit output. It uses the identity that holds for any
 * sinusoid, x[n-d] + x[n+d] = 2 cos(wd) x[n], fitted over a few samples by least squares.
 */
final class Analyser {
  /** Not a multiple of either bit rate, which is the harder case for the modulator. */
  private static final int RATE_HZ = 44_100;

  private static final int LAG = 3;
  private static final int WINDOW = 8;

  private final Mode mode;
  private final double[] samples;
  private final double[] hz;

  Analyser(boolean[] bits, Mode mode) {
    this.mode = mode;
    byte[] pcm = WavWriter.pcm(FskModulator.modulate(bits, mode, RATE_HZ, Mode.NOMINAL_CENTRE_HZ));
    ShortBuffer values = ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    samples = IntStream.range(0, values.limit()).mapToDouble(values::get).toArray();
    hz = IntStream.range(0, samples.length).mapToDouble(this::frequencyAround).toArray();
  }

  double meanHz() {
    return Arrays.stream(hz).sum() / hz.length;
  }

  /** The r.m.s. of the demodulator's output, without its DC. */
  double deviationHz() {
    double mean = meanHz();
    return Math.sqrt(
        Arrays.stream(hz).map(value -> (value - mean) * (value - mean)).sum() / hz.length);
  }

  double levelDb() {
    return 10
        * Math.log10(Arrays.stream(samples).map(value -> value * value).sum() / samples.length);
  }

  /** From the first change of tone to the last. */
  double changesASecond() {
    int changes = 0;
    int first = 0;
    int last = 0;
    boolean lower = hz[0] < Mode.NOMINAL_CENTRE_HZ;
    for (int i = 0; i < hz.length; i++) {
      // Halfway to the other tone, so that a wobble at the centre is not counted.
      if ((Mode.NOMINAL_CENTRE_HZ - hz[i]) * (lower ? -4 : 4) > mode.shiftHz()) {
        lower = !lower;
        first = changes++ == 0 ? i : first;
        last = i;
      }
    }
    return (changes - 1.0) * RATE_HZ / (last - first);
  }

  /** The tone in the middle of each bit; true is the lower. */
  boolean[] bits() {
    double samplesABit = (double) RATE_HZ / mode.baud();
    boolean[] bits = new boolean[(int) Math.round(hz.length / samplesABit)];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = hz[(int) ((i + 0.5) * samplesABit)] < Mode.NOMINAL_CENTRE_HZ;
    }
    return bits;
  }

  private double frequencyAround(int centre) {
    int from = Math.max(LAG, Math.min(centre - WINDOW / 2, samples.length - LAG - WINDOW));
    double product = 0;
    double power = 0;
    for (int n = from; n < from + WINDOW; n++) {
      product += samples[n] * (samples[n - LAG] + samples[n + LAG]);
      power += 2 * samples[n] * samples[n];
    }
    return Math.acos(product / power) / LAG * RATE_HZ / (2 * Math.PI);
  }
}
