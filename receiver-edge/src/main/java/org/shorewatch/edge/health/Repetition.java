package org.shorewatch.edge.health;

/**
 * Spots a driver that hands out one buffer again and again, whatever its length up to five seconds.
 * A rolling hash of the last 64 samples finds where an anchor recurs; the input is frozen while all
 * that lies between one recurrence and the next is the same.
 */
final class Repetition {
  private static final int WINDOW = Long.SIZE;
  private static final int SECONDS = 5;

  /** Any large odd number spreads a sample over the hash; this is 2^64 over the golden ratio. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long patience;
  private long hash;
  private long anchor;
  private long sinceAnchor;
  private long lap;
  private long lastLap;
  private long lapLength;
  private long repeated;

  Repetition(int rateHz) {
    patience = (long) SECONDS * rateHz;
    sinceAnchor = patience - WINDOW;
  }

  void accept(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      hash = (hash << 1) + (Float.floatToRawIntBits(samples[i]) + 1L) * SPREAD;
      lap += hash;
      sinceAnchor++;
      if (hash == anchor) {
        endLap(lap == lastLap ? repeated + sinceAnchor : 0);
      } else if (sinceAnchor > patience) {
        anchor = hash;
        endLap(0);
      }
    }
  }

  /** A constant repeats with every sample, but that is silence rather than a loop. */
  boolean isFrozen() {
    return repeated >= patience && lapLength > 1 && sinceAnchor < lapLength;
  }

  private void endLap(long repeatedSamples) {
    repeated = repeatedSamples;
    lastLap = lap;
    lapLength = sinceAnchor;
    lap = 0;
    sinceAnchor = 0;
  }
}
