package org.shorewatch.modem.dsc;

import java.util.function.Consumer;
import org.shorewatch.protocol.dsc.frame.Ending;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.SoftWords;
import org.shorewatch.protocol.dsc.frame.Word;

/**
 * Follows one burst from its phasing to its end. Every two words it asks the slicer whether the
 * call may just have ended, and only then pays for the full detectors.
 */
final class Track {
  private static final int FEWEST_WORDS = Word.count(8);

  /** The longest call in the tables; a burst that is still loud there is followed further. */
  private static final int USUAL_WORDS = Word.count(34);

  private static final int MOST_WORDS = Word.count(64);
  private static final int MOST_EXPANSION_WORDS = 92;
  private static final int FEWEST_EXPANSION_WORDS = 12;

  /** Nats: enough for a closer look, to believe an ending, and to wait for an expansion. */
  private static final double MAYBE_ENDED = 2;

  private static final double ENDED = 7;
  private static final double EXPANDED = 1.5;

  /** The share of sound words by which a burst is still loud; noise has one in eight. */
  private static final double LOUD = 0.6;

  final Lock lock;

  private final Baseband baseband;
  private final BitClock clock;
  private final Consumer<Readout> out;
  private Timing timing;
  private int words = FEWEST_WORDS;

  /** The words of the call once it has been given out, or 0. */
  private int callWords;

  private boolean finished;

  Track(Baseband baseband, Lock lock, Consumer<Readout> out) {
    this.baseband = baseband;
    this.lock = lock;
    this.out = out;
    clock = new BitClock(lock.candidate());
    timing = Timing.nominal(lock.candidate().start());
  }

  boolean isFinished() {
    return finished;
  }

  /** The bits that are known to belong to this burst. */
  int claimedBits() {
    return Word.BITS
        * (callWords == 0 ? Math.min(words, Word.count(16)) : finished ? words : callWords);
  }

  /** Does whatever the samples so far allow. */
  void advance(long steps) {
    while (!finished && timing.of(words * Word.BITS) + 2 < (double) baseband.end()) {
      timing = clock.fit(steps);
      if (timing.of(words * Word.BITS) + 2 >= (double) baseband.end()) {
        return;
      }
      if (callWords == 0) {
        seekEnd();
      } else {
        seekExpansionEnd();
      }
      words += finished ? 0 : 2;
    }
  }

  /** Gives out what there is, because the stream has ended. */
  void cut(long steps) {
    if (finished) {
      return;
    }
    timing = clock.fit(steps);
    int bits = (int) (((double) baseband.end() - 2 - timing.start()) / timing.period());
    if (callWords == 0 && bits > Phasing.BITS) {
      giveUp(bits);
    } else if (callWords > 0 && words > callWords + Ending.WORDS) {
      giveExpansion(bits);
    }
    finished = true;
  }

  private void seekEnd() {
    SoftWords last = roughWords(Ending.WORDS);
    if (Ending.at(last, Ending.WORDS) > MAYBE_ENDED) {
      Readout readout = read(words * Word.BITS);
      if (Ending.at(wordsOf(readout), words) > ENDED) {
        out.accept(readout);
        callWords = words;
        return;
      }
    }
    if (words >= MOST_WORDS || (words >= USUAL_WORDS && !isLoud(last))) {
      giveUp(words * Word.BITS);
    }
  }

  private void seekExpansionEnd() {
    int extra = words - callWords;
    SoftWords last = roughWords(Ending.WORDS);
    if (extra == Ending.WORDS && Ending.expansionAt(last, 0) < EXPANDED) {
      words = callWords;
      finished = true;
    } else if (extra >= MOST_EXPANSION_WORDS
        || (extra >= FEWEST_EXPANSION_WORDS && Ending.at(last, Ending.WORDS) > ENDED / 2)) {
      giveExpansion(words * Word.BITS);
    }
  }

  private void giveExpansion(int bits) {
    Readout readout = read(bits);
    if (Ending.expansionAt(wordsOf(readout), callWords) > EXPANDED) {
      out.accept(readout);
    } else {
      words = callWords;
    }
    finished = true;
  }

  /** No ending stood out in passing. The likeliest by the full detectors will do, or else none. */
  private void giveUp(int bits) {
    Readout readout = read(bits);
    SoftWords all = wordsOf(readout);
    double best = MAYBE_ENDED;
    for (int end = FEWEST_WORDS; end * Word.BITS <= bits && best < ENDED; end += 2) {
      double score = Ending.at(all, end);
      if (score > best) {
        best = score;
        callWords = end;
      }
    }
    boolean trim = best > ENDED / 2 && Ending.expansionAt(all, callWords) < EXPANDED;
    out.accept(trim ? read(callWords * Word.BITS) : readout);
    words = trim ? callWords : words;
    finished = true;
  }

  private Readout read(int bits) {
    return Readout.of(baseband, lock, timing, bits);
  }

  private SoftWords roughWords(int count) {
    float[] llrs = new float[count * Word.BITS];
    for (int i = 0; i < llrs.length; i++) {
      float llr = clock.roughLlr((words - count) * Word.BITS + i);
      llrs[i] = lock.candidate().inverted() ? -llr : llr;
    }
    return new SoftWords(llrs, 0, llrs.length);
  }

  private static SoftWords wordsOf(Readout readout) {
    return new SoftWords(readout.llrs(), 0, readout.llrs().length);
  }

  private static boolean isLoud(SoftWords last) {
    int sound = 0;
    for (int word = 0; word < last.size(); word++) {
      sound += last.slice(word) >= 0 ? 1 : 0;
    }
    return sound > LOUD * last.size();
  }
}
