package org.shorewatch.alert.raising;

import org.shorewatch.alert.alarm.AlarmDraft;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.CallRecord.Reception;

/** Puts a call into an alarm. */
final class CallWords {
  private CallWords() {}

  static AlarmDraft heardIn(AlarmDraft alarm, CallRecord call) {
    return alarm
        .heard(call.heardAt(), call.lastHeardAt())
        .at(call.receptions().stream().map(Reception::site).toList());
  }

  static AlarmDraft describedBy(AlarmDraft alarm, AlarmPriority priority, CallRecord call) {
    return alarm.ledBy(call).saying(title(priority, call), call.summary());
  }

  private static String title(AlarmPriority priority, CallRecord call) {
    String kind =
        switch (call.type()) {
          case "distress-alert" -> "Distress alert";
          case "distress-relay" -> "Distress relay";
          case "distress-ack" -> "Distress acknowledgement";
          case "distress-relay-ack" -> "Distress relay acknowledgement";
          case "distress-cancel" -> "Cancelled distress alert";
          default -> priority == AlarmPriority.DISTRESS ? "Distress-priority call" : "Urgency call";
        };
    if (call.casualtyText() != null) {
      return kind
          + (call.casualtyText().equals(call.fromText()) ? " from " : " for ")
          + call.casualtyText();
    }
    return call.fromText() == null ? kind : kind + " from " + call.fromText();
  }
}
