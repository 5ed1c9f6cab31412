package org.shorewatch.edge.receive;

import java.time.Instant;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.radio.Mode;

/** One unbroken stretch of a receiver's audio, to bursts and clips on the uplink. */
public final class Listener {
  private final Receiver receiver;
  private final Uplink uplink;
  private final BurstTimes times;
  private final Demodulator demodulator;
  private final @Nullable ClipRecorder clips;
  private long burstsHeard;

  /** {@code clock} turns seconds into the audio into a time. */
  public Listener(
      Receiver receiver,
      int rateHz,
      OptionalDouble centreHz,
      Watch watch,
      DoubleFunction<Instant> clock) {
    this.receiver = receiver;
    uplink = watch.uplink();
    times = new BurstTimes(clock);
    Mode mode = receiver.channel().mode();
    demodulator = Demodulator.of(mode, rateHz, centreHz, this::heard);
    clips = mode == Mode.NAVTEX ? null : new ClipRecorder(receiver.channel(), rateHz, uplink);
  }

  public void accept(float[] samples, int count) {
    if (clips != null) {
      clips.accept(samples, count);
    }
    demodulator.accept(samples, count);
    receiver.setBusy(demodulator.signalPresent());
  }

  public boolean signalPresent() {
    return demodulator.signalPresent();
  }

  public long burstsHeard() {
    return burstsHeard;
  }

  /** Sends on what the end of the audio cut short. */
  public void flush() {
    demodulator.flush();
    receiver.setBusy(false);
    if (clips != null) {
      clips.flush();
    }
  }

  private void heard(SoftBurst burst) {
    Channel channel = receiver.channel();
    BitsRecord record = channel.record(burst, times.heardAt(burst.startSeconds()));
    uplink.send(channel.topic(), record);
    receiver.heardCall(record.heardAt());
    burstsHeard++;
    if (clips != null) {
      clips.consider(burst, record);
    }
  }
}
