package org.shorewatch.edge.receive;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.shorewatch.modem.dsc.DscDemodulator;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.modem.navtex.NavtexDemodulator;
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
      case NAVTEX ->
          navtex(
              new NavtexDemodulator(
                  rateHz,
                  centreHz,
                  stretch ->
                      out.accept(
                          new SoftBurst(
                              stretch.llrs(),
                              stretch.startSeconds(),
                              stretch.snrDb(),
                              stretch.frequencyErrorHz()))));
    };
  }

  private static Demodulator dsc(DscDemodulator dsc) {
    return from(
        (samples, length) -> dsc.accept(samples, 0, length), dsc::flush, dsc::signalPresent);
  }

  private static Demodulator navtex(NavtexDemodulator navtex) {
    return from(
        (samples, length) -> navtex.accept(samples, 0, length),
        navtex::flush,
        navtex::signalPresent);
  }

  private static Demodulator from(
      ObjIntConsumer<float[]> accept, Runnable flush, BooleanSupplier present) {
    return new Demodulator() {
      @Override
      public void accept(float[] samples, int length) {
        accept.accept(samples, length);
      }

      @Override
      public void flush() {
        flush.run();
      }

      @Override
      public boolean signalPresent() {
        return present.getAsBoolean();
      }
    };
  }
}
