package org.shorewatch.simulator.air;

import java.util.SplittableRandom;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.protocol.radio.Frequency;

/** A simulated receiver's audio from now on, as fast as it is read. */
public final class AirStream implements SampleStream {
  private final Air air;
  private final Antenna antenna;
  private final Frequency frequency;
  private final SplittableRandom noise = new SplittableRandom();
  private long next;

  public AirStream(Air air, Antenna antenna, Frequency frequency) {
    this.air = air;
    this.antenna = antenna;
    this.frequency = frequency;
    next = Math.round(air.now() * Air.RATE_HZ);
  }

  @Override
  public int rateHz() {
    return Air.RATE_HZ;
  }

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public int read(float[][] block) {
    air.receive(block[0], next, antenna, frequency, noise);
    next += block[0].length;
    return block[0].length;
  }

  @Override
  public void close() {}
}
