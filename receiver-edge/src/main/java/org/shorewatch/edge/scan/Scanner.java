package org.shorewatch.edge.scan;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shorewatch.edge.receive.Listener;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.protocol.radio.Frequency;

/**
 * Steps an MF/HF receiver through its frequencies, stops on a long dot pattern, and resumes after
 * the call (IEC 61097-3 §3.4). It keeps time by the audio alone.
 */
public final class Scanner {
  /** This many dots are worth staying a little longer for. */
  private static final int PROMISING_DOTS = 6;

  /**
   * More than the 20 of a short pattern, with a margin for what noise and phasing add by chance.
   */
  private static final int STOPPING_DOTS = 27;

  /** Three seconds of dots are no call. */
  private static final int ENDLESS_DOTS = 300;

  /** The rest of the dots and the phasing take up to 3.6 s. */
  private static final double PHASING_SECONDS = 4.5;

  /** A position expansion takes 1.8 s, and the next call's dots are still there after this. */
  private static final double TAIL_SECONDS = 2.2;

  private static final double LONGEST_STOP_SECONDS = 60;

  /** Orders the radio to another frequency. */
  public interface Tuner {
    void tune(Frequency frequency) throws IOException;
  }

  private final ScanPlan plan;
  private final int rateHz;
  private final Tuner tuner;
  private final Watch watch;
  private final DoubleFunction<Instant> clock;
  private final DotDetector detector;
  private long samples;
  private int index = -1;
  private double listensAt;
  private double leavesAt;
  private double stoppedAt;
  private long burstsHeard;
  private boolean callEnded;
  private @Nullable Listener listener;

  /** {@code clock} turns seconds into the audio into a time. */
  public Scanner(
      ScanPlan plan, int rateHz, Tuner tuner, Watch watch, DoubleFunction<Instant> clock) {
    this.plan = plan;
    this.rateHz = rateHz;
    this.tuner = tuner;
    this.watch = watch;
    this.clock = clock;
    detector = new DotDetector(rateHz, plan.centreHz());
  }

  /** Blocks of 20 ms or less keep the timing. */
  public void accept(float[] audio, int count) throws IOException {
    samples += count;
    detector.accept(audio, count);
    if (listener != null) {
      listener.accept(audio, count);
      if (isOver(listener)) {
        moveOn();
      }
    } else if (index < 0) {
      moveOn();
    } else if (now() <= listensAt) {
      detector.reset();
    } else if (detector.dots() >= STOPPING_DOTS) {
      stop();
    } else if (now() >= leavesAt && detector.dots() < PROMISING_DOTS) {
      moveOn();
    }
  }

  /** Sends on a call that the end of the audio cut short. */
  public void flush() {
    if (listener != null) {
      listener.flush();
      listener = null;
    }
  }

  private void stop() {
    double start = now();
    listener =
        new Listener(
            plan.receivers().get(index),
            rateHz,
            OptionalDouble.of(plan.centreHz()),
            watch,
            seconds -> clock.apply(start + seconds));
    stoppedAt = start;
    leavesAt = start + PHASING_SECONDS;
    burstsHeard = 0;
    callEnded = false;
  }

  private boolean isOver(Listener call) {
    if (call.burstsHeard() > burstsHeard) {
      burstsHeard = call.burstsHeard();
      leavesAt = callEnded ? Math.min(leavesAt, now()) : now() + TAIL_SECONDS;
      callEnded = true;
    }
    if (detector.dots() >= STOPPING_DOTS) {
      // The alerts of one attempt follow each other without a gap.
      leavesAt = now() + PHASING_SECONDS;
      callEnded = false;
    }
    boolean inCall = call.signalPresent() && !callEnded;
    return (now() >= leavesAt && !inCall)
        || detector.dots() > ENDLESS_DOTS
        || now() - stoppedAt > LONGEST_STOP_SECONDS;
  }

  private void moveOn() throws IOException {
    flush();
    index = (index + 1) % plan.receivers().size();
    tuner.tune(plan.receivers().get(index).channel().frequency());
    listensAt = now() + seconds(plan.settle());
    leavesAt = listensAt + seconds(ScanPlan.LISTEN);
    detector.reset();
  }

  private double now() {
    return (double) samples / rateHz;
  }

  private static double seconds(Duration duration) {
    return duration.toMillis() / 1000.0;
  }
}
