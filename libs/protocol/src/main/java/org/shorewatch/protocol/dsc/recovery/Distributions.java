package org.shorewatch.protocol.dsc.recovery;

/** Arithmetic on arrays of probabilities and likelihoods. */
final class Distributions {
  private Distributions() {}

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** In two sums, because one would wait on its own additions. */
  static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < a.length - 1; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1]);
  }

  static double[] product(double[] a, double[] b, double scale) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * scale * b[i];
    }
    return product;
  }

  static double[] posterior(double[] prior, double[] likelihood) {
    return product(likelihood, prior, 1 / dot(prior, likelihood));
  }

  static void add(double[] to, double[] values, double weight) {
    for (int i = 0; i < to.length; i++) {
      to[i] += weight * values[i];
    }
  }

  static int likeliest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** ln(e^a + e^b), without overflow. */
  static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /** The Walsh-Hadamard transform, in place. It turns exclusive or into multiplication. */
  static double[] hadamard(double[] values) {
    for (int half = 1; half < values.length; half *= 2) {
      for (int block = 0; block < values.length; block += 2 * half) {
        for (int i = block; i < block + half; i++) {
          double other = values[i + half];
          values[i + half] = values[i] - other;
          values[i] += other;
        }
      }
    }
    return values;
  }
}
