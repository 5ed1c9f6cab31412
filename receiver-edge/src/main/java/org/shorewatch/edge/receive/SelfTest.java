package org.shorewatch.edge.receive;

import java.time.Instant;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/**
 * Plays the {@link TestSignal} into a twin of a receiver's demodulator, in step with the receiver's
 * own samples: when they stop, so does the test.
 *
 * <p>The twin hears nothing from the air and the watching demodulator nothing of the test, so a
 * test can neither mask a real call nor be taken for one.
 */
public final class SelfTest {
  /** Silence on either side of the call. */
  private static final int MARGIN_BITS = 100;

  private static final double FIRST_AFTER_SECONDS = 2;

  @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
  private record Run(Demodulator twin, float[] audio) {}

  private final Channel marked;
  private final int rateHz;
  private final OptionalDouble centreHz;
  private final Uplink uplink;
  private final BurstTimes times;
  private final long intervalSamples;
  private long heard;
  private long due = Long.MAX_VALUE;
  private @Nullable Run run;

  /** {@code clock} turns seconds into the receiver's audio into a time. */
  public SelfTest(
      Receiver receiver,
      int rateHz,
      OptionalDouble centreHz,
      Watch watch,
      DoubleFunction<Instant> clock) {
    marked = receiver.channel().withOrigin(Origin.SELF_TEST);
    this.rateHz = rateHz;
    this.centreHz = centreHz;
    uplink = watch.uplink();
    times = new BurstTimes(clock);
    intervalSamples = watch.selfTestInterval().toMillis() * rateHz / 1000;
    if (intervalSamples > 0) {
      due = Math.round(FIRST_AFTER_SECONDS * rateHz);
      receiver.promiseSelfTests();
    }
  }

  /** The receiver has heard {@code count} more samples. */
  public void advance(int count) {
    heard += count;
    if (heard <= due) {
      return;
    }
    if (run == null) {
      run = new Run(twin((double) due / rateHz), audio());
    }
    int first = (int) Math.max(0, heard - count - due);
    int last = (int) Math.min(run.audio().length, heard - due);
    run.twin().accept(Arrays.copyOfRange(run.audio(), first, last), last - first);
    if (last == run.audio().length) {
      run.twin().flush();
      run = null;
      due = Math.max(heard, due + intervalSamples);
    }
  }

  private Demodulator twin(double startSeconds) {
    return Demodulator.of(
        marked.mode(),
        rateHz,
        centreHz,
        burst ->
            uplink.send(
                marked.topic(),
                marked.record(burst, times.heardAt(startSeconds + burst.startSeconds()))));
  }

  private float[] audio() {
    float[] call =
        FskModulator.modulate(
            TestSignal.bits(marked.mode()),
            marked.mode(),
            rateHz,
            centreHz.orElse(Mode.NOMINAL_CENTRE_HZ));
    int margin = MARGIN_BITS * rateHz / marked.mode().baud();
    float[] audio = new float[call.length + 2 * margin];
    System.arraycopy(call, 0, audio, margin, call.length);
    return audio;
  }
}
