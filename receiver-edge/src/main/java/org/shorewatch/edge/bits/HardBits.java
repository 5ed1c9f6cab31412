package org.shorewatch.edge.bits;

import java.time.Instant;
import org.shorewatch.edge.feed.ByteFeed;
import org.shorewatch.edge.receive.BurstTimes;
import org.shorewatch.edge.receive.Channel;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.TestSignal;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** Bits from a receiver's digital output, where 1 is the lower tone (IEC 61097-8 §4.6.2). */
public final class HardBits implements ByteFeed.Reader {
  /** A hard bit does not say how sure it is, so each is taken as wrong once in twenty. */
  private static final float LLR = 3;

  private final Receiver receiver;
  private final Watch watch;
  private final Packing packing;
  private final float one;
  private final Framer framer;
  private final BurstTimes times = new BurstTimes(this::timeOf);
  private long received;

  public record Format(Packing packing, boolean inverted) implements ByteFeed.Format {
    @Override
    public ByteFeed.Reader reader(Receiver receiver, Watch watch) {
      return new HardBits(receiver, watch, packing, inverted);
    }

    @Override
    public byte[] testSignal(Frequency frequency) {
      return packing.pack(TestSignal.bits(frequency.mode()), inverted);
    }
  }

  public HardBits(Receiver receiver, Watch watch, Packing packing, boolean inverted) {
    this.receiver = receiver;
    this.watch = watch;
    this.packing = packing;
    one = inverted ? -LLR : LLR;
    framer =
        receiver.channel().mode() == Mode.NAVTEX
            ? new NavtexFramer(this::send)
            : new DscFramer(this::send);
  }

  @Override
  public void accept(byte[] bytes, int count) {
    // Counted first, because the last bit of the block is the one that arrived just now.
    for (int i = 0; i < count; i++) {
      packing.unpack(bytes[i], bit -> received++);
    }
    for (int i = 0; i < count; i++) {
      packing.unpack(bytes[i], bit -> framer.accept(bit == 1 ? one : -one));
    }
    receiver.setBusy(framer.signalPresent());
  }

  @Override
  public void paused() {
    ended();
  }

  @Override
  public void ended() {
    framer.flush();
    receiver.setBusy(false);
  }

  private Instant timeOf(double seconds) {
    return watch.clock().instant().minusNanos(Math.round((seconds(received) - seconds) * 1e9));
  }

  private double seconds(long bits) {
    return (double) bits / receiver.channel().mode().baud();
  }

  private void send(float[] llrs, long first) {
    Channel channel = receiver.channel();
    Instant heardAt = times.heardAt(seconds(first));
    watch
        .uplink()
        .send(
            channel.topic(),
            channel.record(new SoftBurst(llrs, seconds(first), Double.NaN, Double.NaN), heardAt));
    receiver.heardCall(heardAt);
  }
}
