package org.shorewatch.edge.transmit;

import java.io.Closeable;
import java.io.IOException;
import org.shorewatch.edge.device.Address;
import org.shorewatch.edge.device.Rigctld;
import org.shorewatch.edge.device.SerialLine;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** How a radio is made to transmit. */
public interface Keying {
  /** For a radio that keys itself on audio. */
  Keying NONE = frequency -> () -> {};

  /** The radio transmits until the result is closed. */
  Closeable key(Frequency frequency) throws IOException;

  /** Stops a radio that a crash may have left transmitting. */
  default void release() throws IOException {}

  /** The port is open only during a call, so the system drops RTS if the edge dies in mid-call. */
  static Keying rts(String device) {
    return frequency -> {
      SerialLine line = SerialLine.open(device, 9600);
      try {
        line.setRts(true);
      } catch (IOException e) {
        line.close();
        throw e;
      }
      return () -> {
        try (line) {
          line.setRts(false);
        }
      };
    };
  }

  static Keying rigctld(Address server) {
    return new Keying() {
      @Override
      public Closeable key(Frequency frequency) throws IOException {
        try (Rigctld rig = new Rigctld(server)) {
          rig.tune(frequency, Mode.NOMINAL_CENTRE_HZ);
          try {
            rig.key(true);
          } catch (IOException e) {
            // The radio may have obeyed although its answer was lost.
            // Hang up first: some servers take one connection at a time.
            try (Closeable unkey = this::release;
                rig) {
              throw e;
            }
          }
        }
        return this::release;
      }

      // On a new connection, so that one which broke during the call cannot leave the radio keyed.
      @Override
      public void release() throws IOException {
        try (Rigctld rig = new Rigctld(server)) {
          rig.key(false);
        }
      }
    };
  }
}
