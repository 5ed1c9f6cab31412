package org.shorewatch.modem.dsc;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;
import org.shorewatch.protocol.radio.Mode;

/**
 * Audio to bursts of soft bits. A burst is given out as soon as its call ends; if an expansion
 * follows, a longer burst with the same start follows too. Not thread-safe.
 */
public final class DscDemodulator {
  private static final int STEPS = 8;
  private static final int RING = 1 << 14;

  private final Consumer<SoftBurst> bursts;
  private final int sampleRate;
  private final int stepRate;
  private final double[] radians;
  private final double[][] sums = new double[STEPS][4];
  private final float[] soft = new float[RING];
  private long sample;
  private long step;
  private long start = Long.MIN_VALUE;
  private double best;
  private int ends;

  /** Without a centre, the tones are sought around the nominal one. */
  public DscDemodulator(
      Mode mode, int sampleRate, OptionalDouble centreHz, Consumer<SoftBurst> bursts) {
    this.bursts = bursts;
    this.sampleRate = sampleRate;
    stepRate = mode.baud() * STEPS;
    double centre = centreHz.orElse(Mode.NOMINAL_CENTRE_HZ);
    radians =
        new double[] {
          2 * Math.PI * (centre - mode.shiftHz() / 2.0) / sampleRate,
          2 * Math.PI * (centre + mode.shiftHz() / 2.0) / sampleRate
        };
  }

  public void accept(float[] samples, int offset, int length) {
    for (int i = offset; i < offset + length; i++, sample++) {
      while (sample * stepRate / sampleRate > step) {
        endStep();
      }
      double[] sum = sums[(int) (step % STEPS)];
      for (int tone = 0; tone < 2; tone++) {
        sum[2 * tone] += samples[i] * Math.cos(radians[tone] * sample);
        sum[2 * tone + 1] += samples[i] * Math.sin(radians[tone] * sample);
      }
    }
  }

  /** Gives out whatever the end of the stream cut short. */
  public void flush() {
    if (best > 0) {
      bursts.accept(burst(bitsSoFar()));
      best = 0;
    }
  }

  /** Whether a call is being received now. */
  public boolean signalPresent() {
    return best > 0;
  }

  private void endStep() {
    double[] bit = new double[4];
    for (double[] sum : sums) {
      Arrays.setAll(bit, i -> bit[i] + sum[i]);
    }
    double low = Math.hypot(bit[0], bit[1]);
    double high = Math.hypot(bit[2], bit[3]);
    soft[(int) (step++ & (RING - 1))] = (float) ((low - high) / (low + high + 1e-12));
    Arrays.fill(sums[(int) (step % STEPS)], 0);
    long from = step - Phasing.BITS * STEPS;
    double match = 0;
    double power = 1e-9;
    for (int i = 0; i < Phasing.BITS; i++) {
      double value = at(from, i) * Phasing.sign(i);
      match += value;
      power += value * value;
    }
    double score = match / Math.sqrt(power);
    if (score > 8.5 && (score > best || from - start > 200 * STEPS)) {
      best = score;
      start = from;
      ends = 0;
    }
    if (best > 0 && (step - start) % (20 * STEPS) == 0) {
      float[] llrs = burst(bitsSoFar()).llrs();
      int end = Word.slice(llrs, llrs.length - 20);
      if ((end == 117 || end == 122 || end == 127) && end == Word.slice(llrs, llrs.length - 40)) {
        bursts.accept(burst(llrs.length));
        ends++;
      }
      if (ends == 0 && llrs.length >= 1200) {
        flush();
      } else if (ends > 0 && llrs.length >= 1200) {
        best = 0;
      }
    }
  }

  private int bitsSoFar() {
    return (int) ((step - start) / STEPS);
  }

  private float at(long from, int bit) {
    return soft[(int) ((from + (bit + 1L) * STEPS - 1) & (RING - 1))];
  }

  private SoftBurst burst(int bits) {
    float[] llrs = new float[bits];
    for (int i = 0; i < bits; i++) {
      llrs[i] = 12 * at(start, i);
    }
    double fit = Math.min(0.999, best * best / 140);
    return new SoftBurst(llrs, (double) start / stepRate, 10 * Math.log10(fit / (1 - fit)), 0);
  }
}
