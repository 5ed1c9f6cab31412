package org.shorewatch.modem.dsc;

/**
 * The carrier as the phasing shows it, once the known modulation is taken off.
 *
 * @param offset the frequency beyond the tuning, in cycles a bit
 * @param skew how far the lower tone's phase leads the upper's, in cycles
 * @param coherence from 0 to 120 as the phase holds steady; noise rarely passes 12
 */
record Carrier(double offset, double skew, double coherence) {
  /** The run of known bits; the format's first word then breaks the thread of the phase. */
  static final int BITS = 120;

  /** Noise reaches this once in 10,000 searches. */
  private static final double COHERENT = 17;

  private static final double STEP = 0.5 / BITS;

  /** The periodogram's peak within a range either side of the tuning. */
  static Carrier find(Looks looks, Candidate candidate, double range) {
    Bare bare = new Bare(looks, candidate);
    int reach = (int) Math.ceil(range / STEP);
    double[] heights = new double[2 * reach + 3];
    int best = 1;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = bare.at((i - reach - 1) * STEP).coherence;
      best = i > 0 && i < heights.length - 1 && heights[i] > heights[best] ? i : best;
    }
    return bare.at(
        (best - reach - 1 + Peak.vertex(heights[best - 1], heights[best], heights[best + 1]))
            * STEP);
  }

  /** The frequency from runs of one tone, which needs no continuity between the tones. */
  static double drift(Looks looks, float[] llrs) {
    double re = 0;
    double im = 0;
    for (int bit = 1; bit < llrs.length; bit++) {
      if (llrs[bit] * llrs[bit - 1] > 0) {
        int tone = llrs[bit] > 0 ? 1 : 0;
        float[] x = looks.re[tone];
        float[] y = looks.im[tone];
        double turnRe = x[bit] * x[bit - 1] + y[bit] * y[bit - 1];
        double turnIm = y[bit] * x[bit - 1] - x[bit] * y[bit - 1];
        double size = Math.sqrt(turnRe * turnRe + turnIm * turnIm) + Double.MIN_NORMAL;
        float cos = Tables.cos(tone * looks.tuning.index());
        float sin = Tables.sin(tone * looks.tuning.index());
        re += (turnRe * cos - turnIm * sin) / size;
        im += (turnRe * sin + turnIm * cos) / size;
      }
    }
    return Math.atan2(im, re) / (2 * Math.PI);
  }

  boolean isCoherent() {
    return coherence > COHERENT;
  }

  /** The expected tone of each bit, turned back by the phase that the bits before it added. */
  private static final class Bare {
    private final float[] re = new float[BITS];
    private final float[] im = new float[BITS];
    private final int[] tones = new int[BITS];
    private double energy = Double.MIN_NORMAL;

    Bare(Looks looks, Candidate candidate) {
      int ones = 0;
      for (int bit = 0; bit < BITS; bit++) {
        int tone = candidate.expected(bit) > 0 ? 1 : 0;
        // The fourth root of the power keeps a static crash from owning the sum.
        float scale =
            looks.isHeard(bit)
                ? (float) (1 / Math.sqrt(Math.sqrt(looks.power(0, bit) + looks.power(1, bit))))
                : 0;
        float cos = scale * Tables.cos(ones * looks.tuning.index());
        float sin = scale * Tables.sin(ones * looks.tuning.index());
        re[bit] = looks.re[tone][bit] * cos - looks.im[tone][bit] * sin;
        im[bit] = looks.re[tone][bit] * sin + looks.im[tone][bit] * cos;
        energy += re[bit] * re[bit] + im[bit] * im[bit];
        tones[bit] = tone;
        ones += tone;
      }
    }

    Carrier at(double offset) {
      float[] sums = new float[4];
      float stepCos = (float) Math.cos(2 * Math.PI * offset);
      float stepSin = (float) -Math.sin(2 * Math.PI * offset);
      float cos = 1;
      float sin = 0;
      for (int bit = 0; bit < BITS; bit++) {
        sums[2 * tones[bit]] += re[bit] * cos - im[bit] * sin;
        sums[2 * tones[bit] + 1] += re[bit] * sin + im[bit] * cos;
        float turned = cos * stepCos - sin * stepSin;
        sin = cos * stepSin + sin * stepCos;
        cos = turned;
      }
      double size = Math.hypot(sums[0], sums[1]) + Math.hypot(sums[2], sums[3]);
      double skew =
          Math.atan2(sums[3] * sums[0] - sums[2] * sums[1], sums[2] * sums[0] + sums[3] * sums[1]);
      return new Carrier(offset, skew / (2 * Math.PI), size * size / energy);
    }
  }
}
