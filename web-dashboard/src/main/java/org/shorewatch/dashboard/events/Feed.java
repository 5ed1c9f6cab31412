package org.shorewatch.dashboard.events;

import java.time.Duration;
import org.shorewatch.messaging.kafka.Subscriptions;

/** The topics behind the stream, most pressing first. */
enum Feed {
  ALARMS('a', EventKind.ALARM, Subscriptions.EVERYTHING),
  URGENT_CALLS('u', EventKind.CALL, Duration.ofHours(1)),
  INCIDENTS('i', EventKind.INCIDENT, Duration.ofHours(1)),
  TRANSMISSIONS('t', EventKind.OUTGOING_CALL, Duration.ofHours(1)),
  NAVTEX('n', EventKind.NAVTEX_MESSAGE, Duration.ofHours(1)),
  /** Its look-back is short, so that an instance starts quickly even in a flood. */
  ROUTINE_CALLS('c', EventKind.CALL, Duration.ofMinutes(1));

  /** Stands for it in an event id. */
  final char letter;

  final EventKind kind;

  /** How much of the past a starting instance reads, for clients that resume there. */
  final Duration lookBack;

  Feed(char letter, EventKind kind, Duration lookBack) {
    this.letter = letter;
    this.kind = kind;
    this.lookBack = lookBack;
  }
}
