package org.shorewatch.edge.feed;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.shorewatch.edge.receive.Listener;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.SelfTest;
import org.shorewatch.edge.receive.Watch;

/** One side of an audio stream. Without a centre, the tones are sought. */
public record AudioTap(Receiver receiver, int side, OptionalDouble centreHz) implements Tap {
  @Override
  public List<Receiver> receivers() {
    return List.of(receiver);
  }

  @Override
  public Stage connect(int rateHz, Watch watch, DoubleFunction<Instant> clock) {
    var listener = new Listener(receiver, rateHz, centreHz, watch, clock);
    var selfTest = new SelfTest(receiver, rateHz, centreHz, watch, clock);
    return new Stage() {
      @Override
      public void accept(float[][] block, int count) {
        listener.accept(block[side], count);
        selfTest.advance(count);
      }

      @Override
      public void close() {
        listener.flush();
      }
    };
  }
}
