package org.shorewatch.edge;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Random;
import org.shorewatch.edge.audio.PcmFormat;
import org.shorewatch.edge.audio.PcmStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Mode;

/** Calls, and the audio and IQ that carry them. */
public final class Air {
  public static final int RATE_HZ = 8000;
  public static final Symbols ALERT = alert(1);
  public static final Symbols ROUTINE =
      Symbols.of(
          120, 0, 23, 29, 99, 0, 100, 21, 19, 99, 0, 50, 100, 126, 90, 0, 72, 126, 126, 126, 117);

  private Air() {}

  /** From the ship 23599NNNN. */
  public static Symbols alert(int ship) {
    return Symbols.of(
        112,
        23,
        59,
        90 + ship / 1000,
        ship / 10 % 100,
        ship % 10 * 10,
        105,
        15,
        2,
        70,
        3,
        31,
        8,
        29,
        100,
        127);
  }

  public static boolean[] bits(Symbols call, Mode mode) {
    return Framing.bits(call, Symbols.NONE, mode == Mode.DSC_VHF ? 20 : 200);
  }

  /** The call at 0.3 of full scale, with half a second before and after it; no noise. */
  public static float[] clean(Symbols call, Mode mode) {
    return join(
        silence(0.5),
        scaled(FskModulator.modulate(bits(call, mode), mode, RATE_HZ, 1700), 0.3),
        silence(0.5));
  }

  public static float[] audio(Symbols call, Mode mode) {
    return noisy(clean(call, mode), call.hashCode());
  }

  public static float[] silence(double seconds) {
    return new float[(int) (seconds * RATE_HZ)];
  }

  public static float[] noisy(float[] audio, long seed) {
    Random random = new Random(seed);
    float[] noisy = audio.clone();
    for (int i = 0; i < noisy.length; i++) {
      noisy[i] += (float) (0.01 * random.nextGaussian());
    }
    return noisy;
  }

  public static float[] scaled(float[] audio, double gain) {
    float[] scaled = audio.clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] *= (float) gain;
    }
    return scaled;
  }

  public static float[] join(float[]... parts) {
    var all = FloatBuffer.allocate(Arrays.stream(parts).mapToInt(part -> part.length).sum());
    Arrays.stream(parts).forEach(all::put);
    return all.array();
  }

  /** I and Q at half scale: phase modulation at index 2 on VHF, and direct keying on MF/HF. */
  public static float[][] iq(Symbols call, Mode mode, int rateHz, double offsetHz) {
    boolean[] bits = bits(call, mode);
    int margin = rateHz / 4;
    int length = (int) ((long) bits.length * rateHz / mode.baud());
    float[][] iq = new float[2][length + 2 * margin];
    double keyed = 0;
    for (int n = 0; n < length; n++) {
      double shiftHz =
          (bits[(int) ((long) n * mode.baud() / rateHz)] ? -0.5 : 0.5) * mode.shiftHz();
      keyed += 2 * Math.PI * (mode == Mode.DSC_VHF ? 1700 + shiftHz : shiftHz) / rateHz;
      double phase =
          2 * Math.PI * offsetHz * n / rateHz
              + (mode == Mode.DSC_VHF ? 2 * Math.sin(keyed) : keyed);
      iq[0][margin + n] = (float) (0.5 * Math.cos(phase));
      iq[1][margin + n] = (float) (0.5 * Math.sin(phase));
    }
    return new float[][] {noisy(iq[0], 1), noisy(iq[1], 2)};
  }

  /** Interleaved and little-endian, as u8, s16 or f32; as long as the longest channel. */
  public static byte[] pcm(String encoding, float[]... channels) {
    int length = Arrays.stream(channels).mapToInt(channel -> channel.length).max().orElseThrow();
    var bytes =
        ByteBuffer.allocate(length * PcmFormat.named(encoding, channels.length, 1).frameBytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < length; i++) {
      for (float[] channel : channels) {
        float sample = i < channel.length ? channel[i] : 0;
        switch (encoding) {
          case "u8" -> bytes.put((byte) (128 + 127 * sample));
          case "s16" -> bytes.putShort((short) (32_767 * sample));
          default -> bytes.putFloat(sample);
        }
      }
    }
    return bytes.array();
  }

  public static SampleStream stream(float[]... channels) {
    return new PcmStream(
        new ByteArrayInputStream(pcm("f32", channels)),
        PcmFormat.named("f32", channels.length, RATE_HZ));
  }
}
