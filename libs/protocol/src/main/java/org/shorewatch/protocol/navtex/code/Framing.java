package org.shorewatch.protocol.navtex.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds the DX and RX slots in soft bits of either polarity, with no need of phasing. It is a
 * Viterbi search in which each step is one pair of slots; a step of any length but 14 bits is a bit
 * slip, and is taken only when what follows pays for it.
 */
public final class Framing {
  public static final int PAIR_BITS = 2 * Alphabet.BITS;

  /** From the start of a DX word to the start of its repetition. */
  public static final int REPETITION_BITS = 5 * Alphabet.BITS;

  /** In nats, like the evidence; a clean character is worth 6. */
  private static final float SLIP_COST = 12;

  private static final double LEAST_EVIDENCE = -3;
  private static final double DISTRUST = 0.02;

  /**
   * A run of alphas reads as well, framed wrongly, as a run of A, K, O, V or Z. The preference is
   * slight, so that a line of dashes, which are A, stays one.
   */
  private static final double ALPHA_PREFERENCE = 0.15;

  /**
   * A DX slot and the RX slot after it.
   *
   * @param evidence the log-likelihood ratio, in nats, of the DX word and its repetition being one
   *     character rather than random bits
   */
  public record Pair(int start, boolean inverted, double evidence) {}

  private Framing() {}

  public static List<Pair> find(float[] llrs) {
    // A node is a DX word's first bit and a polarity: twice the one plus the other.
    float[] evidence = evidence(llrs);
    double[] score = new double[evidence.length];
    int[] previous = new int[evidence.length];
    for (int node = 0; node < score.length; node++) {
      int steady = node - 2 * PAIR_BITS;
      if (steady < 0) {
        previous[node] = -1;
        score[node] = evidence[node];
        continue;
      }
      int bit = steady / 2;
      int slipped = best(score, 2 * (bit - Alphabet.BITS), 2 * (bit + Alphabet.BITS));
      boolean slips = score[slipped] - SLIP_COST > score[steady];
      previous[node] = slips ? slipped : steady;
      score[node] = evidence[node] + score[previous[node]] - (slips ? SLIP_COST : 0);
    }
    List<Pair> pairs = new ArrayList<>();
    if (score.length > 0) {
      int node = best(score, score.length - 2 * PAIR_BITS, score.length);
      for (; node >= 0; node = previous[node]) {
        pairs.add(new Pair(node / 2, node % 2 == 1, evidence[node]));
      }
    }
    Collections.reverse(pairs);
    return pairs;
  }

  /** The evidence, in nats, of the most convincing run of pairs. */
  public static double strongestRun(List<Pair> pairs) {
    double run = 0;
    double strongest = 0;
    for (Pair pair : pairs) {
      run = Math.max(0, run + pair.evidence());
      strongest = Math.max(strongest, run);
    }
    return strongest;
  }

  private static float[] evidence(float[] llrs) {
    Likelihoods likelihoods = new Likelihoods(llrs);
    float[] evidence = new float[2 * llrs.length];
    for (int polarity = 0; polarity < 2; polarity++) {
      // Stepping from a word to its repetition works out each word only once.
      for (int first = 0; first < REPETITION_BITS; first++) {
        double[] dx = likelihoods.ofWord(first, polarity == 1);
        for (int bit = first; bit < llrs.length; bit += REPETITION_BITS) {
          double[] rx = likelihoods.ofWord(bit + REPETITION_BITS, polarity == 1);
          double[] both = Likelihoods.ofBoth(dx, rx, DISTRUST);
          double sum = ALPHA_PREFERENCE * both[Alphabet.ALPHA];
          for (double likelihood : both) {
            sum += likelihood;
          }
          double mean = sum / Alphabet.SIZE / ((1 + DISTRUST) * (1 + DISTRUST));
          evidence[2 * bit + polarity] = (float) Math.max(LEAST_EVIDENCE, Math.log(mean));
          dx = rx;
        }
      }
    }
    return evidence;
  }

  private static int best(double[] score, int from, int to) {
    int best = Math.max(0, from);
    for (int node = best + 1; node < to; node++) {
      if (score[node] > score[best]) {
        best = node;
      }
    }
    return best;
  }
}
