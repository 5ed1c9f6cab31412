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

  /** Expected bits leave at most twice the residue of the best ones, however weak the signal. */
  private static final double MOST_RESIDUE = 3;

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
    if ((!carrier.isCoherent() && candidate.score() < SCORE_ALONE)
        || isOtherBits(looks, candidate)) {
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

  /** Whether this is a clear signal that only resembles the phasing, as a run of 126s does. */
  private static boolean isOtherBits(Looks looks, Candidate candidate) {
    float[][] residues = Noise.residues(looks);
    double expected = 0;
    double best = 0;
    for (int bit = 0; bit < looks.count; bit++) {
      if (candidate.expected(bit) != 0 && looks.isHeard(bit)) {
        double scale = 1 / Math.sqrt(looks.power(0, bit) + looks.power(1, bit));
        expected += scale * residues[candidate.expected(bit) > 0 ? 1 : 0][bit];
        best += scale * Math.min(residues[0][bit], residues[1][bit]);
      }
    }
    return expected > MOST_RESIDUE * best && !WordSearch.hasWordsInPlace(candidate);
  }
}
