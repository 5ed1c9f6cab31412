package org.shorewatch.edge.health;

import java.util.Arrays;
import java.util.Locale;
import org.shorewatch.messaging.radio.ReceiverStatus.Audio;
import org.shorewatch.messaging.radio.ReceiverStatus.Condition;

/** Measures the last five seconds of one input, and tells a live receiver from a dead one. */
public final class AudioMeter {
  private static final int SLICES_A_SECOND = 10;
  private static final int SLICES = 5 * SLICES_A_SECOND;
  private static final int DEAD_AFTER_SECONDS = 10;
  private static final double QUIETEST_DBFS = -200;

  /** The outermost codes of an 8-bit converter count too. */
  private static final float CLIPPED = 0.99f;

  private final int sliceSamples;
  private final double deadBelowDbfs;
  private final Repetition repetition;
  private final double[] powers = new double[SLICES];
  private final int[] clipped = new int[SLICES];
  private long slices;
  private long quietSlices;
  private int filled;
  private int clippedSoFar;
  private double sum;
  private double squares;

  /** Negative infinity for {@code deadBelowDbfs} accepts the silence of a closed squelch. */
  public AudioMeter(int rateHz, double deadBelowDbfs) {
    sliceSamples = Math.max(1, rateHz / SLICES_A_SECOND);
    this.deadBelowDbfs = deadBelowDbfs;
    repetition = new Repetition(rateHz);
  }

  /** Returns whether {@link #health} is worth asking: at first, and then once a second. */
  public boolean accept(float[] samples, int count) {
    repetition.accept(samples, count);
    long before = slices;
    for (int from = 0; from < count; ) {
      int to = Math.min(count, from + sliceSamples - filled);
      add(samples, from, to);
      from = to;
      if (filled == sliceSamples) {
        endSlice();
      }
    }
    return (before == 0 && slices > 0) || slices / SLICES_A_SECOND > before / SLICES_A_SECOND;
  }

  /** Needs one {@link #accept} that returned true. */
  public Health health(long droppedSamples) {
    int known = (int) Math.min(slices, SLICES);
    double[] sorted = Arrays.stream(powers, 0, known).sorted().toArray();
    double levelDbfs = dbfs(Arrays.stream(sorted).sum() / known);
    var audio =
        new Audio(
            levelDbfs,
            dbfs(sorted[known / 10]),
            (double) Arrays.stream(clipped).sum() / known / sliceSamples,
            droppedSamples);
    if (quietSlices >= DEAD_AFTER_SECONDS * SLICES_A_SECOND) {
      String fault =
          String.format(
              Locale.ROOT,
              "the level is %.0f dBFS, and a live receiver gives at least %.0f",
              levelDbfs,
              deadBelowDbfs);
      return new Health(Condition.DEAD_AUDIO, fault, audio);
    }
    return repetition.isFrozen()
        ? new Health(Condition.FROZEN_AUDIO, "the same samples arrive over and over", audio)
        : new Health(Condition.WORKING, null, audio);
  }

  private void add(float[] samples, int from, int to) {
    double added = 0;
    double addedSquares = 0;
    int addedClipped = 0;
    for (int i = from; i < to; i++) {
      double sample = samples[i];
      added += sample;
      addedSquares += sample * sample;
      addedClipped += Math.abs(sample) >= CLIPPED ? 1 : 0;
    }
    sum += added;
    squares += addedSquares;
    clippedSoFar += addedClipped;
    filled += to - from;
  }

  // The variance, because a converter stuck at one value is as dead as one at zero.
  private void endSlice() {
    double mean = sum / filled;
    double variance = squares / filled - mean * mean;
    // What is left of a constant is rounding.
    double power = variance > 1e-9 * mean * mean ? variance : 0;
    powers[(int) (slices % SLICES)] = power;
    clipped[(int) (slices++ % SLICES)] = clippedSoFar;
    quietSlices = dbfs(power) < deadBelowDbfs ? quietSlices + 1 : 0;
    filled = 0;
    clippedSoFar = 0;
    sum = 0;
    squares = 0;
  }

  private static double dbfs(double power) {
    return Math.round(10 * Math.max(QUIETEST_DBFS, 10 * Math.log10(power))) / 10.0;
  }
}
