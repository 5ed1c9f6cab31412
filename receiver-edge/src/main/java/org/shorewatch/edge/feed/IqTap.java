package org.shorewatch.edge.feed;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.modem.iq.Channeliser;
import org.shorewatch.protocol.radio.Mode;

/** A channel of an IQ stream, {@code offsetHz} above its centre. */
public record IqTap(Receiver receiver, double offsetHz) implements Tap {
  @Override
  public List<Receiver> receivers() {
    return List.of(receiver);
  }

  /** Q: health is judged at the converter, where clipping and a frozen buffer show. */
  @Override
  public int side() {
    return 1;
  }

  @Override
  public Stage connect(int rateHz, Watch watch, DoubleFunction<Instant> clock) {
    var channeliser = new Channeliser(receiver.channel().mode(), rateHz, offsetHz);
    Stage audio =
        new AudioTap(receiver, 0, OptionalDouble.of(Mode.NOMINAL_CENTRE_HZ))
            .connect(channeliser.audioRateHz(), watch, clock);
    return new Stage() {
      @Override
      public void accept(float[][] block, int count) throws IOException {
        int made = channeliser.process(block[0], block[1], count);
        audio.accept(new float[][] {channeliser.audio()}, made);
      }

      @Override
      public void close() throws IOException {
        audio.close();
      }
    };
  }
}
