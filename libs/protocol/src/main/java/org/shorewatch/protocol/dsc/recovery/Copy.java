package org.shorewatch.protocol.dsc.recovery;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.dsc.frame.SoftWords;
import org.shorewatch.protocol.dsc.frame.Word;

/** One burst, lined up with its phasing. */
final class Copy {
  /** Shares of garbled words that a copy may have, and how common each is taken to be. */
  private static final double[] GARBLED = {1e-4, 0.01, 0.1, 0.3, 0.6};

  private static final double[] GARBLED_PRIOR = {0.95, 0.03, 0.01, 0.005, 0.005};
  private static final double SAME_MOMENT_SECONDS = 0.1;

  /** Resemblances. Weak copies with noise of their own stay below 0.8. */
  private static final double SAME_AERIAL = 0.9;

  private static final double SAME_RECORDING = 0.9999;

  /** The mean size of the soft bits, above which errors come from interference, not noise. */
  private static final double LOUD = 6;

  final SoftWords words;
  final Sighting sighting;
  final Fingerprint fingerprint;

  /** The call that lists this copy, which may yet turn out to be another call's. */
  @Nullable TrackedCall owner;

  private final double garbled;
  private WeakReference<Evidence> evidence = new WeakReference<>(null);

  Copy(Burst burst) {
    int start = Alignment.start(burst.llrs());
    words = Alignment.words(burst.llrs(), start);
    garbled = garbledShare(words);
    fingerprint = Fingerprint.of(words);
    sighting =
        new Sighting(
            burst.id(),
            burst.site(),
            new Channel(burst.frequency(), burst.origin()),
            burst.heardAt().plusMillis(1000L * start / burst.frequency().mode().baud()),
            start,
            burst.snrDb(),
            burst.frequencyErrorHz(),
            Diversity.likeliest(words));
  }

  /**
   * Kept only until the next garbage collection, because it is fifty times the size of the bits.
   */
  Evidence evidence() {
    Evidence known = evidence.get();
    if (known == null) {
      known = Evidence.of(words, garbled);
      evidence = new WeakReference<>(known);
    }
    return known;
  }

  boolean isLoud() {
    return words.loudness() > LOUD;
  }

  /**
   * Whether the two share their noise, as one recording played twice does; then only one counts.
   */
  boolean echoes(Copy other) {
    boolean together =
        sighting.site().equals(other.sighting.site())
            && Math.abs(sighting.secondsAfter(other.sighting.heardAt())) < SAME_MOMENT_SECONDS
            && !isLoud();
    return sighting.isSameCopy(other.sighting)
        || words.resemblance(other.words) > (together ? SAME_AERIAL : SAME_RECORDING);
  }

  /** How far the copy's confidence is borne out by its zero counts, as a posterior mean. */
  private static double garbledShare(SoftWords words) {
    double[] weights = GARBLED_PRIOR.clone();

    for (int word = Word.dx(-1);
        word < Math.min(words.size(), Word.count(Layouts.ALERT_SYMBOLS));
        word++) {
      double valid = words.soundness(word);
      for (int i = 0; i < weights.length; i++) {
        weights[i] *= (1 - GARBLED[i]) * valid + GARBLED[i];
      }
    }
    return Distributions.dot(weights, GARBLED) / Distributions.sum(weights);
  }
}
