package org.shorewatch.launcher.conformance;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.shorewatch.edge.audio.IqAudio;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.protocol.radio.Mode;

/** The test bench's signal generators, for a decoder's audio input and for a receiver's antenna. */
final class Generator {
  static final int AUDIO_RATE_HZ = 8000;

  private static final double TAU = 2 * Math.PI;
  private static final long SEED = 61_097;

  /** 100 dBµV, the strongest test signal, is full scale. */
  private static final double ONE_MICROVOLT = 1e-5;

  /** A source of 1 µV e.m.f. gives -113 dBm, and thermal noise is -174 dBm in each hertz. */
  private static final double MICROVOLT_OVER_THERMAL_DB_HZ = 61;

  /** What the bench assumes of the radio before the converter; ordinary receivers do as well. */
  static final int VHF_NOISE_FIGURE_DB = 10;

  static final int HF_NOISE_FIGURE_DB = 20;

  /**
   * A second signal, {@code offsetHz} from the channel.
   *
   * @param modulated by 400 Hz with a deviation of 3 kHz, or else a plain carrier
   */
  record Unwanted(double levelDbuv, double offsetHz, boolean modulated) {}

  /** Writes one sample into each channel; false at the end. */
  private interface Step {
    boolean write(float[][] block, int at);
  }

  private Generator() {}

  /** Audio in white noise, whose level is measured in 300 Hz, or in 2700 Hz on VHF. */
  static SampleStream audio(Mode mode, List<Transmission> transmissions, double noiseDbfs) {
    var keyer = new Keyer(mode, AUDIO_RATE_HZ, transmissions);
    var random = new SplittableRandom(SEED);
    double bandHz = mode == Mode.DSC_VHF ? 2700 : 300;
    // A full-scale sine, at 0 dBFS, has a power of one half.
    double noise = Math.sqrt(Math.pow(10, noiseDbfs / 10) / 2 * (AUDIO_RATE_HZ / 2.0) / bandHz);
    double[] phase = {0};
    return stream(
        AUDIO_RATE_HZ,
        1,
        (block, at) -> {
          boolean more = keyer.next();
          phase[0] =
              (phase[0]
                      + TAU
                          * (Mode.NOMINAL_CENTRE_HZ + keyer.offsetHz() + keyer.shiftHz())
                          / AUDIO_RATE_HZ)
                  % TAU;
          block[0][at] =
              (float) (keyer.amplitude() * Math.sin(phase[0]) + noise * random.nextGaussian());
          return more;
        });
  }

  /**
   * What the edge's channeliser makes of float IQ in which the channel lies an eighth up the band.
   */
  static SampleStream overTheAir(
      Mode mode, int rateHz, List<Transmission> transmissions, List<Unwanted> unwanted)
      throws IOException {
    boolean vhf = mode == Mode.DSC_VHF;
    double channelHz = rateHz / 8.0;
    var keyer = new Keyer(mode, rateHz, transmissions);
    var random = new SplittableRandom(SEED);
    double densityDb =
        (vhf ? VHF_NOISE_FIGURE_DB : HF_NOISE_FIGURE_DB) - MICROVOLT_OVER_THERMAL_DB_HZ;
    double noise = Math.sqrt(Math.pow(10, densityDb / 10) * rateHz / 2);
    double[] amplitudes =
        unwanted.stream().mapToDouble(other -> Math.pow(10, other.levelDbuv() / 20)).toArray();
    Step step =
        new Step() {
          private double seconds;
          private double carrier;
          private double subcarrier;

          @Override
          public boolean write(float[][] block, int at) {
            boolean more = keyer.next();
            seconds += 1.0 / rateHz;
            carrier =
                (carrier
                        + TAU
                            * (channelHz + keyer.offsetHz() + (vhf ? 0 : keyer.shiftHz()))
                            / rateHz)
                    % TAU;
            subcarrier =
                (subcarrier + TAU * (Mode.NOMINAL_CENTRE_HZ + keyer.shiftHz()) / rateHz) % TAU;
            // IEC 61097-8 §6.7.2: phase modulation at an index of 2.
            double phase = carrier + (vhf ? 2 * Math.sin(subcarrier) : 0);
            double i = keyer.amplitude() * Math.cos(phase) + noise * random.nextGaussian();
            double q = keyer.amplitude() * Math.sin(phase) + noise * random.nextGaussian();
            for (int n = 0; n < amplitudes.length; n++) {
              Unwanted other = unwanted.get(n);
              double angle =
                  TAU * (channelHz + other.offsetHz()) * seconds
                      + (other.modulated() ? 3000.0 / 400 * Math.sin(TAU * 400 * seconds) : 0);
              i += amplitudes[n] * Math.cos(angle);
              q += amplitudes[n] * Math.sin(angle);
            }
            block[0][at] = (float) (ONE_MICROVOLT * i);
            block[1][at] = (float) (ONE_MICROVOLT * q);
            return more;
          }
        };
    return IqAudio.tune(stream(rateHz, 2, step), mode, channelHz);
  }

  private static SampleStream stream(int rateHz, int channels, Step step) {
    return new SampleStream() {
      @Override
      public int rateHz() {
        return rateHz;
      }

      @Override
      public int channels() {
        return channels;
      }

      @Override
      public int read(float[][] block) {
        int count = 0;
        while (count < block[0].length && step.write(block, count)) {
          count++;
        }
        return count == 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }
}
