package org.shorewatch.edge.transmit;

import java.io.IOException;
import org.shorewatch.protocol.radio.Frequency;

/** Something that puts audio on the air, or on a simulation of it. */
public interface Transmitter {
  /**
   * False only for a simulation. A real transmitter takes live orders alone, and a simulation none.
   */
  boolean isReal();

  boolean covers(Frequency frequency);

  int rateHz();

  /** Returns once the audio, whose peaks are at full scale, has gone out. */
  void send(Frequency frequency, float[] audio) throws IOException;

  /** Stops a transmission that a crash may have left on the air. */
  default void release() throws IOException {}
}
