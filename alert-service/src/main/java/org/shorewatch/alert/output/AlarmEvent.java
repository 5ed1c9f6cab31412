package org.shorewatch.alert.output;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.alarm.AlarmRecord;

/** The moments in an alarm's life that an output can be told of. */
enum AlarmEvent {
  RAISED,
  ESCALATED,
  SILENCED;

  /** Null if it has not happened. */
  @Nullable Instant timeIn(AlarmRecord alarm) {
    return switch (this) {
      case RAISED -> alarm.raisedAt();
      case ESCALATED -> alarm.escalatedAt();
      case SILENCED -> alarm.silencedAt();
    };
  }
}
