package org.shorewatch.modem.dsc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.shorewatch.modem.dsp.Downconverter;
import org.shorewatch.protocol.dsc.frame.Phasing;
import org.shorewatch.protocol.dsc.frame.Word;

/** The receiver for one centre frequency: it watches for calls, and follows each to its end. */
final class Listener {
  private static final double FILTER_BITS = 1.5;
  private static final int MOST_TRACKS = 6;

  /** Within a known burst, a new one must score nearly as well; its own words score less. */
  private static final double OVERRULE = 0.95;

  /** A burst that scored this much has its start right, and needs no search by words. */
  private static final double SURE_SCORE = 8;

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
  private final List<Track> tracks = new ArrayList<>();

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
    for (Track track : tracks) {
      track.advance(steps);
      track.cut(steps);
    }
  }

  boolean hearsDots() {
    return steps < dotsUntilStep;
  }

  boolean hearsCall() {
    return search.bestScore() > SURE_SCORE / 2 + 1
        || tracks.stream().anyMatch(track -> !track.isFinished());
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
      if (Long.bitCount((decisions[2] ^ decisions[2] << 1) >>> (Long.SIZE - DOTS)) >= DOTS - 2) {
        dotsUntilStep =
            hearsDots() || isAlternating(decisions[2])
                ? step + (long) Phasing.BITS * Slicer.STEPS_PER_BIT
                : 0;
      }
    }
    if (step == wordSearchStep) {
      lockOnWords(step);
    }
    if (search.isDue(step)) {
      lockOnPhasing();
    }
    if (step % Slicer.STEPS_PER_BIT == 0) {
      for (int i = 0; i < tracks.size(); i++) {
        tracks.get(i).advance(steps);
      }
    }
  }

  private static boolean isAlternating(long decisions) {
    int wrong = Long.bitCount((decisions ^ 0x5555_5555_5555_5555L) >>> (Long.SIZE - DOTS));
    return wrong <= 1 || wrong >= DOTS - 1;
  }

  private void lockOnPhasing() {
    List<Candidate> rivals = search.take().stream().filter(this::isNew).toList();
    Lock.best(baseband, rivals, band.carrierRange()).ifPresent(this::follow);
  }

  private void lockOnWords(long step) {
    boolean followed =
        search.bestScore() > SURE_SCORE
            || tracks.stream()
                .anyMatch(
                    track -> !track.isFinished() && track.lock.candidate().score() >= SURE_SCORE);
    if (!followed) {
      WordSearch.start(slicers, step)
          .filter(
              found ->
                  tracks.stream()
                      .noneMatch(
                          track ->
                              Math.abs(found.bitsAfter(track.lock.candidate())) < Word.BITS / 2))
          .ifPresent(found -> follow(new Lock(found, found.slicer().tuning, 0)));
    }
  }

  private boolean isNew(Candidate candidate) {
    for (Track track : tracks) {
      Candidate known = track.lock.candidate();
      long after = candidate.bitsAfter(known);
      boolean within =
          after > -Phasing.BITS && after < Math.max(track.claimedBits(), Phasing.BITS) - Word.BITS;
      if (within
          && (candidate.score() < OVERRULE * known.score() || Math.abs(after) < Word.BITS / 2)) {
        return false;
      }
    }
    return true;
  }

  private void follow(Lock lock) {
    Candidate candidate = lock.candidate();
    tracks.removeIf(
        track ->
            track.isFinished() && candidate.bitsAfter(track.lock.candidate()) > Baseband.KEPT_BITS);
    if (tracks.size() == MOST_TRACKS) {
      tracks.remove(0).cut(steps);
    }
    double start =
        originSeconds + candidate.start() / Baseband.SAMPLES_PER_BIT / band.mode().baud();
    tracks.add(
        new Track(
            baseband,
            lock,
            readout ->
                bursts.accept(
                    new SoftBurst(
                        readout.llrs(),
                        start,
                        band.snrDb(readout.bitSnr()),
                        readout.offset() * band.mode().baud()))));
  }
}
