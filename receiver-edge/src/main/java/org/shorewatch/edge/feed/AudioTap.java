package org.shorewatch.edge.feed;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.shorewatch.edge.receive.Listener;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.SelfTest;
import org.shorewatch.edge.receive.SpeechBand;
import org.shorewatch.edge.receive.Watch;
import org.shorewatch.protocol.radio.Mode;

/** One side of an audio stream. Without a centre, the tones are sought. */
public record AudioTap(Receiver receiver, int side, OptionalDouble centreHz) implements Tap {
  /**
   * Audio is worked on this many bits at a time. A demodulator that runs seldom finds more of its
   * state in the processor's cache, which on a busy machine is most of the cost.
   */
  private static final int BATCH_BITS = 10;

  @Override
  public List<Receiver> receivers() {
    return List.of(receiver);
  }

  @Override
  public Stage connect(int rateHz, Watch watch, DoubleFunction<Instant> clock) {
    Mode mode = receiver.channel().mode();
    boolean fits = centreHz.orElse(Mode.NOMINAL_CENTRE_HZ) + mode.shiftHz() <= SpeechBand.TOP_HZ;
    var band = new SpeechBand(rateHz, fits ? SpeechBand.RATE_HZ : rateHz);
    var listener = new Listener(receiver, band.rateHz(), centreHz, watch, clock);
    var selfTest = new SelfTest(receiver, band.rateHz(), centreHz, watch, clock);
    float[] batch = new float[BATCH_BITS * rateHz / mode.baud()];
    return new Stage() {
      private int filled;

      @Override
      public void accept(float[][] block, int count) {
        for (int done = 0; done < count; ) {
          int taken = Math.min(count - done, batch.length - filled);
          System.arraycopy(block[side], done, batch, filled, taken);
          done += taken;
          filled += taken;
          if (filled == batch.length) {
            work();
          }
        }
      }

      @Override
      public int slack() {
        return batch.length - filled;
      }

      @Override
      public void close() {
        work();
        listener.flush();
      }

      private void work() {
        int made = band.process(batch, filled);
        filled = 0;
        listener.accept(band.audio(), made);
        selfTest.advance(made);
      }
    };
  }
}
