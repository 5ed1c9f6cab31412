package org.shorewatch.simulator.demo;

import java.io.InterruptedIOException;
import org.shorewatch.edge.transmit.Transmitter;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.simulator.air.Air;
import org.shorewatch.simulator.air.Emission;
import org.shorewatch.simulator.scenario.SitePlan;
import org.shorewatch.simulator.ship.Sea;

/** Puts the audio that a site's edge modulates on the simulated air. */
record SiteTransmitter(SitePlan site, Air air, Sea sea) implements Transmitter {
  @Override
  public boolean isReal() {
    return false;
  }

  @Override
  public boolean covers(Frequency frequency) {
    return frequency.mode() != Mode.NAVTEX && site.frequencies().contains(frequency);
  }

  @Override
  public int rateHz() {
    return Air.RATE_HZ;
  }

  @Override
  public void send(Frequency frequency, float[] audio) throws InterruptedIOException {
    var emission = new Emission(site.antenna(), frequency, air.now() + Air.LEAD_SECONDS, audio);
    sea.broadcast(emission);
    try {
      Thread.sleep(Math.max(0, Math.round(1000 * (emission.endSeconds() - air.now()))));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The site was stopped");
    }
  }
}
