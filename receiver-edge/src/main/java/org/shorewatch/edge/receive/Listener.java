package org.shorewatch.edge.receive;

import java.time.Instant;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** One receiver's audio, for one connection, to records: bursts, clips and self-tests. */
public final class Listener {
  private final Receiver receiver;
  private final Uplink uplink;
  private final BurstTimes times;
  private final Demodulator demodulator;
  private final @Nullable ClipRecorder clips;
  private final @Nullable SelfTest selfTest;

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
    if (mode == Mode.NAVTEX || watch.selfTestInterval().isZero()) {
      selfTest = null;
    } else {
      selfTest = new SelfTest(mode, rateHz, centreHz, watch.selfTestInterval(), this::tested);
      receiver.promiseSelfTests();
    }
  }

  public void accept(float[] samples, int count) {
    if (clips != null) {
      clips.accept(samples, count);
    }
    demodulator.accept(samples, count);
    receiver.setBusy(demodulator.signalPresent());
    if (selfTest != null) {
      selfTest.advance(count);
    }
  }

  /** Sends on what a lost connection cut short. */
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
    if (clips != null) {
      clips.consider(burst, record);
    }
  }

  private void tested(SoftBurst burst) {
    Channel marked = receiver.channel().withOrigin(Origin.SELF_TEST);
    uplink.send(marked.topic(), marked.record(burst, times.heardAt(burst.startSeconds())));
  }
}
