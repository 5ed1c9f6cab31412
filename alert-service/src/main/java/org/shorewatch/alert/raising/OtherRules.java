package org.shorewatch.alert.raising;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shorewatch.alert.alarm.AlarmBoard;
import org.shorewatch.alert.alarm.AlarmDraft;
import org.shorewatch.messaging.DeadLetter;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRecord;
import org.shorewatch.messaging.alarm.AlarmRecord.Ending;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.protocol.radio.Origin;

/** The alarms that have no casualty, and what incidents add to those that have. */
final class OtherRules {
  private final Clock clock;

  OtherRules(Clock clock) {
    this.clock = clock;
  }

  /** An urgency call, or a call of distress priority without distress information. */
  List<AlarmRecord> hear(CallRecord call, AlarmBoard board) {
    AlarmPriority priority =
        "urgency".equals(call.category()) ? AlarmPriority.URGENCY : AlarmPriority.DISTRESS;
    String id = ContentId.of("alarm", call.id(), priority);
    String subject = "call/" + ContentId.of(call.symbols(), call.origin());
    AlarmDraft draft =
        board
            .find(id)
            .or(() -> unanswered(subject, call.heardAt(), board))
            .map(AlarmDraft::revise)
            .orElseGet(
                () ->
                    AlarmDraft.raise(
                        id, priority, subject, call.origin(), call.heardAt(), clock.instant()));
    return List.of(CallWords.heardIn(CallWords.describedBy(draft, priority, call), call).build());
  }

  List<AlarmRecord> hear(AlarmRequest request, AlarmBoard board) {
    String id = ContentId.of("alarm", request.subject(), request.origin());
    if (board.find(id).isPresent()) {
      return List.of();
    }
    return List.of(
        AlarmDraft.raise(
                id,
                request.priority(),
                request.subject(),
                request.origin(),
                request.at(),
                clock.instant())
            .saying(request.title(), request.detail())
            .linkedTo(request.incidentId(), request.navtexMessageId())
            .build());
  }

  /** A stream of bad records on one topic makes one alarm at a time. */
  List<AlarmRecord> hear(DeadLetter letter, AlarmBoard board) {
    String id = ContentId.of("alarm", letter.topic(), letter.partition(), letter.offset());
    String subject = "dead-letter/" + letter.topic();
    AlarmDraft draft =
        board
            .find(id)
            .or(() -> unanswered(subject, letter.at(), board))
            .map(AlarmDraft::revise)
            .orElseGet(
                () ->
                    AlarmDraft.raise(
                        id,
                        AlarmPriority.TECHNICAL,
                        subject,
                        Origin.LIVE,
                        letter.at(),
                        clock.instant()));
    String detail =
        "%s could not use the record at partition %d, offset %d: %s. It is kept on the dead.letters topic."
            .formatted(letter.group(), letter.partition(), letter.offset(), letter.cause());
    return List.of(
        draft
            .saying("Unusable record on " + letter.topic(), detail)
            .heard(letter.at(), letter.at())
            .build());
  }

  List<AlarmRecord> hear(IncidentRecord incident, AlarmBoard board) {
    if (incident.mergedInto() != null) {
      return List.of();
    }
    Set<String> callIds = Set.copyOf(incident.callIds());
    return board.all().stream()
        .filter(alarm -> alarm.callId() != null && callIds.contains(alarm.callId()))
        .map(alarm -> inIncident(alarm, incident))
        .toList();
  }

  private static AlarmRecord inIncident(AlarmRecord alarm, IncidentRecord incident) {
    AlarmDraft draft = AlarmDraft.revise(alarm).linkedTo(incident.id(), null);
    Instant answeredAt = incident.answeredAt();
    // Our own acknowledgement may have been sent without being heard back.
    if (answeredAt != null && !answeredAt.isBefore(alarm.heardAt())) {
      draft.ended(
          incident.state() == IncidentRecord.State.CANCELLED
              ? Ending.CANCELLED
              : Ending.ACKNOWLEDGED,
          answeredAt);
    }
    Instant closedAt = incident.closedAt();
    if (incident.state() == IncidentRecord.State.CLOSED
        && closedAt != null
        && !alarm.raisedAt().isAfter(closedAt)) {
      draft.ended(Ending.CLOSED, closedAt);
    }
    return draft.build();
  }

  /** An alarm on the subject that still sounds, or that already covers this time. */
  private static Optional<AlarmRecord> unanswered(String subject, Instant at, AlarmBoard board) {
    return board.all().stream()
        .filter(alarm -> alarm.subject().equals(subject))
        .filter(
            alarm ->
                alarm.state() == AlarmRecord.State.SOUNDING
                    || (!at.isBefore(alarm.heardAt()) && !at.isAfter(alarm.lastHeardAt())))
        .findAny();
  }
}
