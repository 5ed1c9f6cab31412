package org.shorewatch.modem.navtex;

/**
 * The matched filter for one tone, over any span of time: the difference of two running sums. Its
 * phase is that of an oscillator that runs through the whole window.
 */
final class ToneFilter {
  private final double[] sumRe;
  private final double[] sumIm;
  private final double rate;

  ToneFilter(Baseband channel, double toneHz) {
    rate = channel.rate;
    sumRe = new double[channel.re.length + 1];
    sumIm = new double[channel.re.length + 1];
    Rotor oscillator = new Rotor(-toneHz / rate);
    for (int i = 0; i < channel.re.length; i++) {
      sumRe[i + 1] = sumRe[i] + oscillator.turnedRe(channel.re[i], channel.im[i]);
      sumIm[i + 1] = sumIm[i] + oscillator.turnedIm(channel.re[i], channel.im[i]);
      oscillator.advance();
    }
  }

  /** The output for each span of {@code seconds} that begins at one of the {@code starts}. */
  Baseband over(double[] starts, double seconds) {
    Baseband output = new Baseband(starts.length, 1 / seconds);
    for (int i = 0; i < starts.length; i++) {
      output.re[i] = (float) (at(sumRe, starts[i] + seconds) - at(sumRe, starts[i]));
      output.im[i] = (float) (at(sumIm, starts[i] + seconds) - at(sumIm, starts[i]));
    }
    return output;
  }

  private double at(double[] sum, double seconds) {
    // Each sample stands for the half period on either side of it.
    double place = Math.max(0, Math.min(sum.length - 2, seconds * rate + 0.5));
    int whole = (int) place;
    return sum[whole] + (place - whole) * (sum[whole + 1] - sum[whole]);
  }
}
