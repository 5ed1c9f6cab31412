package org.shorewatch.edge.receive;

import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.radio.Mode;

/**
 * Plays a distress alert into a twin of a receiver's demodulator, in step with the receiver's own
 * samples: when they stop, so does the test.
 *
 * <p>The twin hears nothing from the air and the watching demodulator nothing of the test, so a
 * test can neither mask a real call nor be taken for one.
 */
final class SelfTest {
  /** From 999999999, which no station has: undesignated distress, no position, no time. */
  static final Symbols CALL =
      Symbols.of(112, 99, 99, 99, 99, 90, 107, 99, 99, 99, 99, 99, 88, 88, 126, 127);

  private static final int DOTS = 20;

  /** Silence on either side of the call. */
  private static final int MARGIN_BITS = 100;

  private static final double FIRST_AFTER_SECONDS = 2;

  private final Mode mode;
  private final int rateHz;
  private final OptionalDouble centreHz;
  private final Consumer<SoftBurst> out;
  private final long intervalSamples;
  private long heard;
  private long due;
  private float @Nullable [] playing;
  private @Nullable Demodulator twin;

  /** {@code out} gets bursts whose start counts from the start of the receiver's stream. */
  SelfTest(
      Mode mode, int rateHz, OptionalDouble centreHz, Duration interval, Consumer<SoftBurst> out) {
    this.mode = mode;
    this.rateHz = rateHz;
    this.centreHz = centreHz;
    this.out = out;
    intervalSamples = interval.toMillis() * rateHz / 1000;
    due = Math.min(intervalSamples, Math.round(FIRST_AFTER_SECONDS * rateHz));
  }

  /** The receiver has heard {@code count} more samples. */
  void advance(int count) {
    long from = heard - due;
    heard += count;
    if (heard <= due) {
      return;
    }
    if (twin == null || playing == null) {
      playing = audio();
      twin = twin((double) due / rateHz);
    }
    int first = (int) Math.max(0, from);
    int last = (int) Math.min(playing.length, heard - due);
    twin.accept(Arrays.copyOfRange(playing, first, last), last - first);
    if (last == playing.length) {
      twin.flush();
      twin = null;
      playing = null;
      due = Math.max(heard, due + intervalSamples);
    }
  }

  private Demodulator twin(double startSeconds) {
    return Demodulator.of(
        mode,
        rateHz,
        centreHz,
        burst ->
            out.accept(
                new SoftBurst(
                    burst.llrs(),
                    startSeconds + burst.startSeconds(),
                    burst.snrDb(),
                    burst.frequencyErrorHz())));
  }

  private float[] audio() {
    float[] call =
        FskModulator.modulate(
            Framing.bits(CALL, Symbols.NONE, DOTS),
            mode,
            rateHz,
            centreHz.orElse(Mode.NOMINAL_CENTRE_HZ));
    int margin = MARGIN_BITS * rateHz / mode.baud();
    float[] audio = new float[call.length + 2 * margin];
    System.arraycopy(call, 0, audio, margin, call.length);
    return audio;
  }
}
