package org.shorewatch.simulator.air;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.shorewatch.protocol.radio.Frequency;

/** The simulated radio spectrum: what is sent, and what each antenna receives in its noise. */
public final class Air {
  public static final int RATE_HZ = 8000;

  /** How far ahead to start an emission, so that no receiver has already passed its beginning. */
  public static final double LEAD_SECONDS = 0.25;

  /** A receiver's noise, as a standard deviation; full scale is 1. */
  static final double NOISE = 0.03;

  /** For receivers that a busy machine has held up. */
  private static final double KEPT_SECONDS = 60;

  private final DoubleSupplier clock;
  private final List<Emission> emissions = new CopyOnWriteArrayList<>();

  /** The clock counts seconds from the start of the simulation. */
  public Air(DoubleSupplier clock) {
    this.clock = clock;
  }

  public double now() {
    return clock.getAsDouble();
  }

  public void send(Emission emission) {
    emissions.removeIf(old -> old.endSeconds() + KEPT_SECONDS < now());
    emissions.add(emission);
  }

  /** Whether {@code at} can hear something that is being sent, or is just about to be. */
  public boolean isBusy(Antenna at, Frequency frequency) {
    double now = now();
    return emissions.stream()
        .filter(emission -> emission.frequency().equals(frequency))
        .filter(
            emission ->
                emission.startSeconds() <= now + LEAD_SECONDS && emission.endSeconds() > now)
        .anyMatch(emission -> emission.from().snrDb(at, frequency) > 0);
  }

  /** Fills the block with what a receiver gives from {@code firstSample} on. */
  public void receive(
      float[] block, long firstSample, Antenna at, Frequency frequency, RandomGenerator noise) {
    for (int i = 0; i < block.length; i++) {
      block[i] = (float) (NOISE * noise.nextGaussian());
    }
    for (Emission emission : emissions) {
      if (emission.frequency().equals(frequency)) {
        emission.mixInto(block, firstSample, at);
      }
    }
  }
}
