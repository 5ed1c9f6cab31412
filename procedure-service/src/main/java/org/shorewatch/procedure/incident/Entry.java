package org.shorewatch.procedure.incident;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of an incident's timeline.
 *
 * @param by the operator; null for what the platform heard or did
 * @param type the call's type, given with {@code callId}
 */
record Entry(
    Instant at,
    Kind kind,
    @Nullable String by,
    String text,
    @Nullable String callId,
    @Nullable String type) {

  enum Kind {
    CALL,
    ACTION,
    NOTE,
    TIMER,
    TRANSMISSION
  }

  Entry(Act act, Kind kind, String text) {
    this(act.at(), kind, act.by(), text, null, null);
  }
}
