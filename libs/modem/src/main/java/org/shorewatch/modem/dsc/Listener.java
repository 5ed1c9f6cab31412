package org.shorewatch.modem.dsc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.shorewatch.modem.dsp.Downconverter;
import org.shorewatch.modem.fsk.SignalToNoise;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;

/** The receiver for one centre frequency: it watches for calls, and follows each to its end. */
final class Listener {
  private static final double FILTER_BITS = 1.5;

  /** A burst that scored this much has its start right, and needs no search by words. */
  private static final double SURE_SCORE = 8;

  /** A phasing that scores this much counts as a signal even before it is locked on. */
  private static final double PRESENT_SCORE = 5.5;

  private static final int WORD_SEARCH_REST_STEPS = 4 * Word.BITS * Slicer.STEPS_PER_BIT;

  /** EN 300 338-1 §8.1 d: more than 20 dots. Thirty are asked for, and one may be wrong. */
  private static final int DOTS = 30;

  final double centreHz;

  private final Band band;
  private final double originSeconds;
  private final Consumer<SoftBurst> bursts;
  private final Baseband baseband = new Baseband();
  private final Downconverter downconverter;
  private final List<Slicer> slicers = new ArrayList<>();
  private final PhasingSearch search = new PhasingSearch();
  private final Tracks tracks = new Tracks();

  private long steps;
  private long wordSearchStep = -WORD_SEARCH_REST_STEPS;
  private long dotsUntilStep;

  /** Bursts are timed from the origin, and their frequency error is from this centre. */
  Listener(
      Band band,
      int sampleRate,
      double centreHz,
      double originSeconds,
      Consumer<SoftBurst> bursts) {
    this.band = band;
    this.centreHz = centreHz;
    this.originSeconds = originSeconds;
    this.bursts = bursts;
    int baud = band.mode().baud();
    downconverter =
        new Downconverter(
            sampleRate,
            baud * Baseband.SAMPLES_PER_BIT,
            centreHz,
            band.cutoffHz(),
            FILTER_BITS / baud,
            this::take);
    for (int i = -band.tunings(); i <= band.tunings(); i++) {
      slicers.add(new Slicer(baseband, new Tuning(i * band.tuningStep(), band.index())));
    }
  }

  void accept(float[] samples, int offset, int length) {
    downconverter.accept(samples, offset, length);
  }

  void flush() {
    downconverter.flush();
    lockOnPhasing();
    tracks.cut(steps);
  }

  boolean hearsDots() {
    return steps < dotsUntilStep;
  }

  boolean hearsCall() {
    return search.bestScore() > PRESENT_SCORE || tracks.follows(0);
  }

  private void take(float re, float im) {
    baseband.add(re, im);
    if (steps * Slicer.SAMPLES_PER_STEP + Baseband.SAMPLES_PER_BIT <= baseband.end()) {
      step();
    }
  }

  private void step() {
    long step = steps++;
    for (int i = 0; i < slicers.size(); i++) {
      long[] decisions = slicers.get(i).step();
      search.look(slicers.get(i), step, decisions);
      if (WordSearch.endsInRepeats(decisions) && step > wordSearchStep + WORD_SEARCH_REST_STEPS) {
        // The first step to see the repeat is early in its bit, and the clearest comes soon after.
        wordSearchStep = step + Slicer.STEPS_PER_BIT - 1;
      }
      if (isAlternating(decisions[2])) {
        dotsUntilStep = step + (long) Phasing.BITS * Slicer.STEPS_PER_BIT;
      }
    }
    if (step == wordSearchStep) {
      lockOnWords(step);
    }
    if (search.isDue(step)) {
      lockOnPhasing();
    }
    if (step % Slicer.STEPS_PER_BIT == 0) {
      tracks.advance(steps);
    }
  }

  private static boolean isAlternating(long decisions) {
    int wrong = Long.bitCount((decisions ^ 0x5555_5555_5555_5555L) >>> (Long.SIZE - DOTS));
    return wrong <= 1 || wrong >= DOTS - 1;
  }

  private void lockOnPhasing() {
    List<Candidate> rivals =
        search.take().stream().filter(rival -> !tracks.explains(rival)).toList();
    Lock.best(baseband, rivals, band.carrierRange()).ifPresent(this::follow);
  }

  private void lockOnWords(long step) {
    if (search.bestScore() < SURE_SCORE && !tracks.follows(SURE_SCORE)) {
      WordSearch.start(slicers, step)
          .filter(found -> !tracks.startsAt(found))
          .ifPresent(found -> follow(new Lock(found, found.slicer().tuning, 0)));
    }
  }

  private void follow(Lock lock) {
    tracks.add(new Track(baseband, lock, readout -> bursts.accept(burst(lock, readout))), steps);
  }

  private SoftBurst burst(Lock lock, Readout readout) {
    int baud = band.mode().baud();
    return new SoftBurst(
        readout.llrs(),
        originSeconds + lock.candidate().start() / Baseband.SAMPLES_PER_BIT / baud,
        SignalToNoise.db(band.mode(), readout.bitSnr()) - band.snrExcessDb(),
        readout.offset() * baud);
  }
}
