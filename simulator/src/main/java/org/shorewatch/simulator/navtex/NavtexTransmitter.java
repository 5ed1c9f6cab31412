package org.shorewatch.simulator.navtex;

import java.time.Instant;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.simulator.air.Air;
import org.shorewatch.simulator.air.Antenna;
import org.shorewatch.simulator.air.Emission;

/** Puts a station's broadcasts on the simulated air as they fall due, one at a time. */
public final class NavtexTransmitter {
  private static final double ANTENNA_M = 50;

  private final NavtexPlan plan;
  private final Air air;
  private final Instant start;
  private final double[] dueSeconds;
  private double busyUntilSeconds;

  /** {@code start} is the time at which the air's clock read zero. */
  public NavtexTransmitter(NavtexPlan plan, Air air, Instant start) {
    this.plan = plan;
    this.air = air;
    this.start = start;
    dueSeconds =
        plan.broadcasts().stream().mapToDouble(broadcast -> broadcast.at().seconds()).toArray();
  }

  public void advance() {
    for (int i = 0; i < dueSeconds.length; i++) {
      if (air.now() >= Math.max(dueSeconds[i], busyUntilSeconds)) {
        Broadcast broadcast = plan.broadcasts().get(i);
        dueSeconds[i] = broadcast.after(dueSeconds[i]);
        float[] audio =
            FskModulator.modulate(
                broadcast.bits(plan.letter(), start),
                Mode.NAVTEX,
                Air.RATE_HZ,
                Mode.NOMINAL_CENTRE_HZ);
        var emission =
            new Emission(
                new Antenna(plan.position(), ANTENNA_M),
                plan.frequency(),
                air.now() + Air.LEAD_SECONDS,
                audio);
        air.send(emission);
        busyUntilSeconds = emission.endSeconds();
      }
    }
  }
}
