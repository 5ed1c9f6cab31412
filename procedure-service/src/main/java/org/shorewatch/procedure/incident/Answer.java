package org.shorewatch.procedure.incident;

import java.time.Instant;

/** A call, heard or sent by us, that may settle an incident. */
record Answer(Kind kind, Instant at) {
  enum Kind {
    ACKNOWLEDGEMENT,
    RELAY_ACKNOWLEDGEMENT,
    CANCELLATION
  }
}
