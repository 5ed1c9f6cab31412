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
    cos = new float[size / 2];
    sin = new float[size / 2];
    for (int i = 0; i < size / 2; i++) {
      cos[i] = (float) Math.cos(2 * Math.PI * i / size);
      sin[i] = (float) -Math.sin(2 * Math.PI * i / size);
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
      int stride = size / (2 * half);
      for (int k = 0; k < half; k++) {
        float c = cos[k * stride];
        float s = sin[k * stride];
        for (int i = k; i < size; i += 2 * half) {
          float turnedRe = re[i + half] * c - im[i + half] * s;
          float turnedIm = re[i + half] * s + im[i + half] * c;
          re[i + half] = re[i] - turnedRe;
          im[i + half] = im[i] - turnedIm;
          re[i] += turnedRe;
          im[i] += turnedIm;
        }
      }
    }
  }

  private static void swap(float[] values, int a, int b) {
    float kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }
}
