package org.shorewatch.modem.dsc;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The forward-backward algorithm over the carrier's phase, in ten or twelve steps. A 0 keeps the
 * phase and a 1 turns it back by the modulation index; between bits it may also slip by a step,
 * which stands for phase noise, fading and what is left of the frequency error.
 */
final class PhaseTrellis {
  /** The chance of a jump to any phase at all, so that no path ever dies. */
  private static final float JUMP = 1e-6f;

  final int states;
  final float[] cos;
  final float[] sin;

  /** By state, the state that a 1 leads to. */
  private final int[] turned;

  private final int bits;

  /**
   * By tone, then by bit and state, the likelihood of the look; each bit has a scale of its own.
   */
  private final float[][] branches;

  private final float[] forward;
  private final float[] scales;
  private final float[] scratch;

  PhaseTrellis(double index, int bits) {
    this.bits = bits;
    states = Math.abs(Math.IEEEremainder(index * 10, 1)) < 1e-6 ? 10 : 12;
    int turn = (int) Math.round(index * states) % states;
    cos = new float[states];
    sin = new float[states];
    turned = new int[states];
    for (int state = 0; state < states; state++) {
      cos[state] = Tables.cos((double) state / states);
      sin[state] = Tables.sin((double) state / states);
      turned[state] = (state + states - turn) % states;
    }
    branches = new float[2][bits * states];
    forward = new float[(bits + 1) * states];
    scales = new float[bits];
    scratch = new float[states + 2];
    Arrays.fill(forward, 0, states, 1f / states);
  }

  /**
   * Sets a bit's log-likelihoods: for each tone, its base plus the part of its pull that lies along
   * the state's phase.
   */
  void observe(int bit, float[] pullRe, float[] pullIm, float[] base) {
    float zero = base[0] + (float) Math.sqrt(pullRe[0] * pullRe[0] + pullIm[0] * pullIm[0]);
    float one = base[1] + (float) Math.sqrt(pullRe[1] * pullRe[1] + pullIm[1] * pullIm[1]);
    float top = one > zero ? one : zero;
    scales[bit] = top;
    int half = states / 2;
    for (int tone = 0; tone < 2; tone++) {
      float[] row = branches[tone];
      float depth = top - base[tone];
      for (int state = 0; state < half; state++) {
        float along = pullRe[tone] * cos[state] + pullIm[tone] * sin[state];
        row[bit * states + state] = Tables.decay(depth - along);
        row[bit * states + state + half] = Tables.decay(depth + along);
      }
    }
  }

  /** Takes the forward pass over one bit, and returns the likelihood that it added. */
  float advance(int bit, float slip) {
    int at = bit * states;
    float[] zero = branches[0];
    float[] one = branches[1];
    for (int state = 0; state < states; state++) {
      scratch[state + 1] = forward[at + state] * zero[at + state];
    }
    for (int state = 0; state < states; state++) {
      scratch[turned[state] + 1] += forward[at + state] * one[at + state];
    }
    return spread(slip, forward, at + states);
  }

  /** The whole forward pass; returns the log-evidence. */
  double run(float slip) {
    double evidence = 0;
    double product = 1;
    for (int bit = 0; bit < bits; bit++) {
      evidence += scales[bit];
      product *= advance(bit, slip);
      if (product < 1e-200) {
        evidence += Math.log(product);
        product = 1;
      }
    }
    return evidence + Math.log(product);
  }

  /** What the bits up to and including this one say of it. */
  void soFar(int bit, Belief belief) {
    Arrays.fill(scratch, 1);
    believe(bit, scratch, belief);
  }

  /** The backward pass, which tells what all the bits say of each, from the last to the first. */
  void smooth(float slip, Belief belief, IntConsumer eachBit) {
    float[] after = new float[states];
    Arrays.fill(after, 1);
    for (int bit = bits - 1; bit >= 0; bit--) {
      believe(bit, after, belief);
      eachBit.accept(bit);
      int at = bit * states;
      for (int state = 0; state < states; state++) {
        scratch[state + 1] =
            branches[0][at + state] * after[state] + branches[1][at + state] * after[turned[state]];
      }
      spread(slip, after, 0);
    }
  }

  private void believe(int bit, float[] after, Belief belief) {
    int at = bit * states;
    for (int tone = 0; tone < 2; tone++) {
      float[] row = branches[tone];
      float mass = 0;
      float re = 0;
      float im = 0;
      for (int state = 0; state < states; state++) {
        float weight =
            forward[at + state] * row[at + state] * after[tone == 0 ? state : turned[state]];
        mass += weight;
        re += weight * cos[state];
        im += weight * sin[state];
      }
      belief.mass[tone] = mass;
      belief.re[tone] = re;
      belief.im[tone] = im;
    }
    belief.normalise();
  }

  /** Lets the phases in the scratch array slip, and scales them to sum to 1. */
  private float spread(float slip, float[] to, int at) {
    float sum = 0;
    for (int state = 1; state <= states; state++) {
      sum += scratch[state];
    }
    scratch[0] = scratch[states];
    scratch[states + 1] = scratch[1];
    float stay = (1 - 2 * slip) / sum;
    float move = slip / sum;
    for (int state = 0; state < states; state++) {
      to[at + state] =
          stay * scratch[state + 1] + move * (scratch[state] + scratch[state + 2]) + JUMP;
    }
    return sum;
  }

  /** For each tone, the probability that it was sent, and that times the mean of its phasor. */
  static final class Belief {
    final float[] mass = new float[2];
    final float[] re = new float[2];
    final float[] im = new float[2];

    private void normalise() {
      float scale = 1 / (mass[0] + mass[1]);
      for (int tone = 0; tone < 2; tone++) {
        mass[tone] *= scale;
        re[tone] *= scale;
        im[tone] *= scale;
      }
    }
  }
}
