package org.shorewatch.dashboard.events;

import java.util.List;
import org.shorewatch.dashboard.session.Session;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.navtex.NavtexMessage;
import org.shorewatch.messaging.transmit.TransmissionRecord;

/** The events of the stream, and what each carries. */
public enum EventKind {
  SOUNDING(SoundingAlarms.class),
  ALARM(AlarmRecord.class),
  CALL(CallRecord.class),
  INCIDENT(IncidentRecord.class),
  OUTGOING_CALL(TransmissionRecord.class),
  NAVTEX_MESSAGE(NavtexMessage.class),
  HEARTBEAT(Heartbeat.class),
  RESYNC(Resync.class),
  SESSION(Session.class),
  SESSION_ENDED(SessionEnded.class);

  /** Every alarm now sounding. It replaces the client's set. */
  record SoundingAlarms(List<AlarmRecord> items) {}

  /** Events of these kinds were left out, so their lists must be fetched again. */
  record Resync(List<EventKind> kinds) {}

  record SessionEnded(String reason) {}

  private final Class<?> data;

  EventKind(Class<?> data) {
    this.data = data;
  }

  public Class<?> data() {
    return data;
  }
}
