package org.shorewatch.alert.output;

import java.time.Instant;
import org.shorewatch.messaging.alarm.AlarmRecord;

/** One event for one output, and a webhook's body. A notice sent twice has the same id. */
record Notice(String id, AlarmEvent event, Instant at, AlarmRecord alarm) {}
