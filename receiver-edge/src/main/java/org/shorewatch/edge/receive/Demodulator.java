package org.shorewatch.edge.receive;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shorewatch.modem.dsc.DscDemodulator;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.radio.Mode;

/** Audio to runs of soft bits, whatever the mode. */
public interface Demodulator {
  int LOWEST_RATE_HZ = 8_000;
  int HIGHEST_RATE_HZ = 192_000;

  void accept(float[] samples, int length);

  /** Gives out whatever the end of the stream cut short. */
  void flush();

  boolean signalPresent();

  static void requireRate(int rateHz) {
    if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
      throw new IllegalArgumentException(
          "the sample rate is " + rateHz + " Hz, but audio must have 8 to 192 kHz");
    }
  }

  /** Throws IllegalArgumentException, with the cause, for audio that cannot carry the mode. */
  static void requireFit(Mode mode, int rateHz, OptionalDouble centreHz) {
    requireRate(rateHz);
    double centre = centreHz.orElse(Mode.NOMINAL_CENTRE_HZ);
    if (!(centre > mode.shiftHz() / 2.0 && centre + mode.shiftHz() / 2.0 < rateHz / 2.0)) {
      throw new IllegalArgumentException(
          "tones around " + centre + " Hz do not fit into audio sampled at " + rateHz + " Hz");
    }
  }

  /** Without a centre, the demodulator finds the tones itself. */
  static Demodulator of(Mode mode, int rateHz, OptionalDouble centreHz, Consumer<SoftBurst> out) {
    requireFit(mode, rateHz, centreHz);
    return switch (mode) {
      case DSC_HF, DSC_VHF -> dsc(new DscDemodulator(mode, rateHz, centreHz, out));
      case NAVTEX -> throw new IllegalArgumentException("NAVTEX audio cannot be demodulated yet");
    };
  }

  private static Demodulator dsc(DscDemodulator dsc) {
    return new Demodulator() {
      @Override
      public void accept(float[] samples, int length) {
        dsc.accept(samples, 0, length);
      }

      @Override
      public void flush() {
        dsc.flush();
      }

      @Override
      public boolean signalPresent() {
        return dsc.signalPresent();
      }
    };
  }
}
