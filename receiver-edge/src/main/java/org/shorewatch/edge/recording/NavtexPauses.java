package org.shorewatch.edge.recording;

import java.util.Optional;
import org.shorewatch.modem.dsc.SoftBurst;
import org.shorewatch.protocol.navtex.reading.Transmission;
import org.shorewatch.protocol.radio.Mode;

/** A replay's times do not show where the signal paused, so its pauses are sent as blank bits. */
final class NavtexPauses {
  private static final int SHORTEST_PAUSE_BITS = 50;

  private double endSeconds = Double.NaN;

  /** The pause, if any, between the last stretch and this one. */
  Optional<SoftBurst> before(SoftBurst stretch) {
    Optional<SoftBurst> pause = until(stretch.startSeconds());
    endSeconds = stretch.startSeconds() + (double) stretch.llrs().length / Mode.NAVTEX.baud();
    return pause;
  }

  /** Ends a message that the recording cut short, so that the next replay cannot continue it. */
  Optional<SoftBurst> atEnd() {
    return until(Double.POSITIVE_INFINITY);
  }

  private Optional<SoftBurst> until(double seconds) {
    double bits =
        Math.min(Transmission.LONGEST_GAP_BITS, (seconds - endSeconds) * Mode.NAVTEX.baud());
    return bits > SHORTEST_PAUSE_BITS
        ? Optional.of(new SoftBurst(new float[(int) bits], endSeconds, Double.NaN, Double.NaN))
        : Optional.empty();
  }
}
