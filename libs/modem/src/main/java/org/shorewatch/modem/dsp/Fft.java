package org.shorewatch.modem.dsp;

/** The radix-2 fast Fourier transform, for one size. */
public final class Fft {
  private final int size;
  private final float[] cos;
  private final float[] sin;

  public Fft(int size) {
    if (size < 2 || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("An FFT's size is a power of two, but this is " + size);
    }
    this.size = size;
    cos = new float[size];
    sin = new float[size];
    // Each pass has its own run of factors, so that it reads all its memory in order.
    for (int half = 1; half < size; half *= 2) {
      for (int k = 0; k < half; k++) {
        cos[half + k] = (float) Math.cos(Math.PI * k / half);
        sin[half + k] = (float) -Math.sin(Math.PI * k / half);
      }
    }
  }

  /** In place and unscaled; bin {@code k} is {@code k / size} cycles a sample. */
  public void transform(float[] re, float[] im) {
    int shift = Integer.numberOfLeadingZeros(size) + 1;
    for (int i = 0; i < size; i++) {
      int mirror = Integer.reverse(i) >>> shift;
      if (i < mirror) {
        swap(re, i, mirror);
        swap(im, i, mirror);
      }
    }
    for (int half = 1; half < size; half *= 2) {
      for (int pair = 0; pair < size / 2; pair++) {
        int k = pair & (half - 1);
        int i = 2 * pair - k;
        float c = cos[half + k];
        float s = sin[half + k];
        float turnedRe = re[i + half] * c - im[i + half] * s;
        float turnedIm = re[i + half] * s + im[i + half] * c;
        re[i + half] = re[i] - turnedRe;
        im[i + half] = im[i] - turnedIm;
        re[i] += turnedRe;
        im[i] += turnedIm;
      }
    }
  }

  private static void swap(float[] values, int a, int b) {
    float kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }
}
