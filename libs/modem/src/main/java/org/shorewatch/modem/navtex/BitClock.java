package org.shorewatch.modem.navtex;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.shorewatch.protocol.radio.Mode;

/**
 * Bit timing by the spectral-line method (Oerder and Meyr): the squared difference between the two
 * filters peaks once a bit. The line's frequency is the baud rate, and its phase the timing.
 *
 * @param starts when each bit begins, in seconds from the window's start
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record BitClock(double[] starts, double bitSeconds) {
  private static final double NOMINAL_BAUD = Mode.NAVTEX.baud();
  private static final int SAMPLES_PER_BIT = 4;
  private static final int BITS_PER_BLOCK = 10;
  private static final double BLOCK_SECONDS = BITS_PER_BLOCK / NOMINAL_BAUD;
  private static final double BAUD_STEP = 0.02;

  /** Reaches ±1.6% of the nominal rate. */
  private static final int BAUD_STEPS = 80;

  /** Phasing has few transitions and so a weak line; a rate this near the last counts double. */
  private static final double LIKELY_WITHIN = 0.12;

  /** Long enough to bridge a fade, and short enough to follow a jump after dropped samples. */
  private static final Smoothing PHASE_SMOOTHING = Smoothing.over(1.1 / BLOCK_SECONDS);

  static BitClock recover(ToneFilter low, ToneFilter high, double seconds, double likelyBaud) {
    int blocks = (int) (seconds / BLOCK_SECONDS);
    double[] times = new double[blocks * BITS_PER_BLOCK * SAMPLES_PER_BIT];
    Arrays.setAll(times, i -> i / NOMINAL_BAUD / SAMPLES_PER_BIT);
    Baseband lows = low.over(times, 1 / NOMINAL_BAUD);
    Baseband highs = high.over(times, 1 / NOMINAL_BAUD);
    double[] re = new double[blocks];
    double[] im = new double[blocks];
    Rotor nominal = new Rotor(-1.0 / SAMPLES_PER_BIT);
    for (int i = 0; i < times.length; i++) {
      double difference = Math.sqrt(lows.power(i)) - Math.sqrt(highs.power(i));
      re[i * blocks / times.length] += nominal.turnedRe(difference * difference, 0);
      im[i * blocks / times.length] += nominal.turnedIm(difference * difference, 0);
      nominal.advance();
    }
    double excess = baudExcess(re, im, likelyBaud - NOMINAL_BAUD);
    Rotor drift = new Rotor(-excess * BLOCK_SECONDS);
    for (int block = 0; block < blocks; block++) {
      double turned = drift.turnedRe(re[block], im[block]);
      im[block] = drift.turnedIm(re[block], im[block]);
      re[block] = turned;
      drift.advance();
    }
    return follow(PHASE_SMOOTHING.of(re), PHASE_SMOOTHING.of(im), excess, seconds);
  }

  /** The first bit that begins at or after the given time. */
  int firstFrom(double seconds) {
    int bit = 0;
    while (bit < starts.length - 1 && starts[bit] < seconds) {
      bit++;
    }
    return bit;
  }

  private static double baudExcess(double[] re, double[] im, double likely) {
    double best = 0;
    double strongest = 0;
    for (int step = -BAUD_STEPS; step <= BAUD_STEPS; step++) {
      Rotor rotor = new Rotor(-step * BAUD_STEP * BLOCK_SECONDS);
      double sumRe = 0;
      double sumIm = 0;
      for (int block = 0; block < re.length; block++) {
        sumRe += rotor.turnedRe(re[block], im[block]);
        sumIm += rotor.turnedIm(re[block], im[block]);
        rotor.advance();
      }
      double distance = Math.abs(step * BAUD_STEP - likely) / LIKELY_WITHIN;
      double strength = Math.hypot(sumRe, sumIm) * (1 + Math.exp(-distance * distance));
      if (strength > strongest) {
        strongest = strength;
        best = step * BAUD_STEP;
      }
    }
    return best;
  }

  private static BitClock follow(double[] re, double[] im, double excess, double seconds) {
    double baud = NOMINAL_BAUD + excess;
    DoubleStream.Builder starts = DoubleStream.builder();
    for (double time = 0; time < seconds - 2 / baud; time += 1 / baud) {
      int block = Math.min(re.length - 1, (int) (time / BLOCK_SECONDS));
      // The drift was taken out as from the middle of the first block.
      double cycles =
          baud * time - excess * BLOCK_SECONDS / 2 + Math.atan2(im[block], re[block]) / 2 / Math.PI;
      time -= (cycles - Math.rint(cycles)) / baud;
      starts.add(time);
    }
    return new BitClock(starts.build().toArray(), 1 / baud);
  }
}
