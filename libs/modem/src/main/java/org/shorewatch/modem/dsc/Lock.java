package org.shorewatch.modem.dsc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shorewatch.protocol.dsc.frame.Phasing;

/**
 * A candidate that is worth following.
 *
 * @param coherence see {@link Carrier}
 */
record Lock(Candidate candidate, Tuning tuning, double coherence) {
  /** Without a steady phase the score must stand alone; noise reaches this a few times a day. */
  private static final double SCORE_ALONE = 5.6;

  /** The likeliest of some rival candidates, if any holds up. */
  static Optional<Lock> best(Baseband baseband, List<Candidate> rivals, double range) {
    return rivals.stream()
        .flatMap(candidate -> of(baseband, candidate, range).stream())
        .max(
            Comparator.comparingDouble(
                lock -> lock.coherence + lock.candidate.score() * lock.candidate.score()));
  }

  private static Optional<Lock> of(Baseband baseband, Candidate candidate, double range) {
    Tuning tuning = candidate.slicer().tuning;
    Looks looks = new Looks(baseband, Timing.nominal(candidate.start()), tuning, Phasing.BITS);
    Carrier carrier = Carrier.find(looks, candidate, range);
    if (!carrier.isCoherent() && candidate.score() < SCORE_ALONE) {
      return Optional.empty();
    }
    float[] signs = new float[Phasing.BITS];
    for (int bit = 0; bit < signs.length; bit++) {
      signs[bit] = candidate.expected(bit);
    }
    // The phasing's period of 20 bits gives a signal that is not continuous false lines.
    double drift = Carrier.drift(looks, signs);
    boolean steady =
        carrier.isCoherent()
            && (candidate.score() < SCORE_ALONE + 2 || Math.abs(carrier.offset() - drift) < 0.06);
    return Optional.of(
        new Lock(candidate, tuning.moved(steady ? carrier.offset() : drift), carrier.coherence()));
  }
}
