package org.shorewatch.protocol.navtex.code;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** For giving up one of the copies, or taking it back, in step. */
  private static final float LANE_COST = 6;

  private static final double LEAST_EVIDENCE = -3;
  private static final double DISTRUST = 0.02;

  /**
   * A run of alphas reads as well, framed wrongly, as a run of A, K, O, V or Z. The preference is
   * slight, so that a line of dashes, which are A, stays one.
   */
  private static final double ALPHA_PREFERENCE = 0.15;

  // A node is a DX word's first bit, a polarity, and a lane: which copies are to be believed.
  private static final int BOTH = 0;
  private static final int DX_ONLY = 1;
  private static final int RX_ONLY = 2;
  private static final int LANES = 3;
  private static final int NODES_PER_BIT = 2 * LANES;

  /**
   * A DX slot and the RX slot after it.
   *
   * @param evidence the log-likelihood ratio, in nats, of the DX word and its repetition being one
   *     character rather than random bits
   */
  public record Pair(int start, boolean inverted, double evidence) {}

  private Framing() {}

  public static List<Pair> find(float[] llrs) {
    float[] evidence = evidence(llrs);
    double[] score = new double[evidence.length];
    Arrays.setAll(score, node -> evidence[node]);
    int[] previous = new int[evidence.length];
    Arrays.fill(previous, -1);
    for (int bit = PAIR_BITS; bit < llrs.length; bit++) {
      int earliest = Math.max(0, bit - PAIR_BITS - Alphabet.BITS);
      int slipped = best(score, earliest * NODES_PER_BIT, (bit - Alphabet.BITS) * NODES_PER_BIT);
      for (int node = bit * NODES_PER_BIT; node < (bit + 1) * NODES_PER_BIT; node++) {
        int steady = node - PAIR_BITS * NODES_PER_BIT;
        int inStep = best(score, steady - steady % LANES, steady - steady % LANES + LANES);
        double changing = Math.max(score[inStep] - LANE_COST, score[slipped] - SLIP_COST);
        boolean slips = score[slipped] - SLIP_COST > score[inStep] - LANE_COST;
        previous[node] = score[steady] >= changing ? steady : slips ? slipped : inStep;
        score[node] += Math.max(score[steady], changing);
      }
    }
    List<Pair> pairs = new ArrayList<>();
    if (score.length > 0) {
      int node = best(score, Math.max(0, score.length - PAIR_BITS * NODES_PER_BIT), score.length);
      for (; node >= 0; node = previous[node]) {
        pairs.add(new Pair(node / NODES_PER_BIT, node % NODES_PER_BIT >= LANES, evidence[node]));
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
    float[] evidence = new float[NODES_PER_BIT * llrs.length];
    for (int polarity = 0; polarity < 2; polarity++) {
      // Stepping from a word to its repetition works out each word only once.
      for (int first = 0; first < REPETITION_BITS; first++) {
        double[] dx = likelihoods.ofWord(first, polarity == 1);
        float dxAlone = logMean(dx, 1);
        for (int bit = first; bit < llrs.length; bit += REPETITION_BITS) {
          double[] rx = likelihoods.ofWord(bit + REPETITION_BITS, polarity == 1);
          double[] both = Likelihoods.ofBoth(dx, rx, DISTRUST);
          both[Alphabet.ALPHA] *= 1 + ALPHA_PREFERENCE;
          int node = bit * NODES_PER_BIT + polarity * LANES;
          evidence[node + BOTH] = logMean(both, (1 + DISTRUST) * (1 + DISTRUST));
          evidence[node + DX_ONLY] = dxAlone;
          dxAlone = logMean(rx, 1);
          evidence[node + RX_ONLY] = dxAlone;
          dx = rx;
        }
      }
    }
    return evidence;
  }

  private static float logMean(double[] likelihoods, double ofRandomBits) {
    double sum = 0;
    for (double likelihood : likelihoods) {
      sum += likelihood;
    }
    return (float) Math.max(LEAST_EVIDENCE, Math.log(sum / Alphabet.SIZE / ofRandomBits));
  }

  private static int best(double[] score, int from, int to) {
    int best = from;
    for (int node = from + 1; node < to; node++) {
      if (score[node] > score[best]) {
        best = node;
      }
    }
    return best;
  }
}
