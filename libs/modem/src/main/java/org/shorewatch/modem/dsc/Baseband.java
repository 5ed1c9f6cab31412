package org.shorewatch.modem.dsc;

/** The recent past of one channel at eight complex samples a bit. Before the start lies silence. */
final class Baseband {
  static final int SAMPLES_PER_BIT = 8;

  /** The longest burst, and the look back that finds its start. */
  static final int KEPT_BITS = 2560;

  private static final int KEPT = KEPT_BITS * SAMPLES_PER_BIT;

  final float[] re = new float[2 * KEPT];
  final float[] im = new float[2 * KEPT];

  private long first = -KEPT;
  private int size = KEPT;

  void add(float real, float imaginary) {
    if (size == re.length) {
      System.arraycopy(re, KEPT, re, 0, KEPT);
      System.arraycopy(im, KEPT, im, 0, KEPT);
      first += KEPT;
      size = KEPT;
    }
    re[size] = real;
    im[size++] = imaginary;
  }

  /** The number of the next sample to come. */
  long end() {
    return first + size;
  }

  /** Where a sample lies in the arrays. */
  int index(long sample) {
    return (int) (sample - first);
  }
}
