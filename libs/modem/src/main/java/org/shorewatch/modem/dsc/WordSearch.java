package org.shorewatch.modem.dsc;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * Finds a strong call whose phasing was mostly lost, or fell before the start of a recording. Sound
 * words that repeat five words on betray a call's body; the start is then sought behind them.
 */
final class WordSearch {
  /** What such a find counts for beside the scores of {@link PhasingSearch}. */
  private static final double SCORE = 8;

  private static final int WORD_MASK = (1 << Word.BITS) - 1;
  private static final int WORD_STEPS = Word.BITS * Slicer.STEPS_PER_BIT;
  private static final int MOST_WORDS_BACK = 60;

  /** ITU-R M.493 locks on three phasing words, one of them RX. The format's words count too. */
  private static final int LEAST_WORDS = 3;

  private static final Set<Integer> FORMATS = Set.of(102, 112, 114, 116, 120, 123);

  private WordSearch() {}

  /** Whether the last two RX words repeat their DX words. Noise does that once in 2^26 steps. */
  static boolean endsInRepeats(long[] decisions) {
    int last = (int) (decisions[2] >>> 54);
    if (last != (int) (decisions[2] >>> 4 & WORD_MASK)) {
      return false;
    }
    int before = (int) (decisions[2] >>> 34 & WORD_MASK);
    return before == (int) (decisions[1] >>> 48 & WORD_MASK)
        && Word.symbol(last) != Symbols.UNKNOWN
        && Word.symbol(before) != Symbols.UNKNOWN;
  }

  /** The start of the call in which an RX word ended within the last bit, if it can be told. */
  static Optional<Candidate> start(List<Slicer> slicers, long step) {
    Slicer slicer = slicers.get(0);
    long end = step;
    for (Slicer other : slicers) {
      for (long at = step - Slicer.STEPS_PER_BIT + 1; at <= step; at++) {
        if (clarity(other, at) > clarity(slicer, end)) {
          slicer = other;
          end = at;
        }
      }
    }
    Optional<Candidate> best = Optional.empty();
    int most = LEAST_WORDS - 1;
    for (int words = Word.rx(1) + 1; words <= MOST_WORDS_BACK; words += 2) {
      for (boolean inverted : new boolean[] {false, true}) {
        Candidate candidate =
            new Candidate(
                slicer,
                end + Slicer.STEPS_PER_BIT - (long) words * WORD_STEPS,
                inverted,
                SCORE,
                false);
        int count = wordsInPlace(candidate);
        if (count > most) {
          most = count;
          best = Optional.of(candidate);
        }
      }
    }
    return best;
  }

  static boolean hasWordsInPlace(Candidate candidate) {
    return wordsInPlace(candidate) >= LEAST_WORDS;
  }

  private static double clarity(Slicer slicer, long end) {
    double sum = 0;
    for (int bit = 0; bit < 8 * Word.BITS; bit++) {
      sum += Math.abs(slicer.at(end - (long) bit * Slicer.STEPS_PER_BIT));
    }
    return sum;
  }

  private static int wordsInPlace(Candidate candidate) {
    int[] phasing = new int[2];
    for (int word = 0; word < Phasing.WORDS; word++) {
      phasing[word % 2] +=
          Phasing.symbol(word) >= 0 && symbol(candidate, word) == Phasing.symbol(word) ? 1 : 0;
    }
    List<Integer> formats =
        List.of(
            symbol(candidate, Word.dx(-1)),
            symbol(candidate, Word.dx(0)),
            symbol(candidate, Word.rx(-1)),
            symbol(candidate, Word.rx(0)));
    int sightings =
        FORMATS.stream()
            .mapToInt(format -> Collections.frequency(formats, format))
            .max()
            .orElseThrow();
    return phasing[1] > 0 && sightings > 0 ? phasing[0] + phasing[1] + sightings : 0;
  }

  private static int symbol(Candidate candidate, int word) {
    int bits = 0;
    for (int bit = 0; bit < Word.BITS; bit++) {
      float value =
          candidate
              .slicer()
              .at(candidate.step() + (long) word * WORD_STEPS + (long) bit * Slicer.STEPS_PER_BIT);
      bits |= (candidate.inverted() ? value < 0 : value > 0) ? 1 << bit : 0;
    }
    return Word.symbol(bits);
  }
}
