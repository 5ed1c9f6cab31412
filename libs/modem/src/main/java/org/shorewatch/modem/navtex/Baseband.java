package org.shorewatch.modem.navtex;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shorewatch.modem.dsp.Fft;

/** Complex samples. */
final class Baseband {
  private static final Map<Integer, Fft> FFTS = new ConcurrentHashMap<>();

  final float[] re;
  final float[] im;
  final double rate;

  Baseband(int length, double rate) {
    this.re = new float[length];
    this.im = new float[length];
    this.rate = rate;
  }

  double power(int i) {
    return (double) re[i] * re[i] + (double) im[i] * im[i];
  }

  /** Replaces the samples, whose number is a power of two, by their Fourier transform. */
  void transform() {
    FFTS.computeIfAbsent(re.length, Fft::new).transform(re, im);
  }
}
