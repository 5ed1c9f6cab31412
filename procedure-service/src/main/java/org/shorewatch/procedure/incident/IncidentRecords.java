package org.shorewatch.procedure.incident;

import java.util.Comparator;
import java.util.List;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;

/** Sums an incident up as the record that Kafka and the API carry. */
final class IncidentRecords {
  private IncidentRecords() {}

  static IncidentRecord of(Incident incident, int revision, Surroundings around) {
    Story story = incident.story();
    Handling handling = incident.handling();
    List<CallRecord> calls =
        story
            .records()
            .sorted(Comparator.comparing(CallRecord::heardAt).thenComparing(CallRecord::id))
            .toList();
    CallRecord first = calls.get(0);
    List<Hearing> hearings = Hearing.of(story.calls());
    Whereabouts where =
        Whereabouts.of(
            TrackPoint.of(story), around.earshot(hearings, first.origin()), around.areas());
    TrackPoint fix = where.fix();
    String casualty = story.casualty();
    return new IncidentRecord(
        incident.id(),
        revision,
        handling.version,
        incident.state(),
        casualty,
        story.casualtyText(),
        casualty == null ? null : around.nameOf().apply(casualty),
        story.nature(),
        fix == null ? null : fix.position(),
        fix == null ? story.first(CallRecord::positionText) : fix.positionText(),
        fix == null ? null : fix.fixAt(),
        where.doubt(),
        where.probableArea(),
        where.responsibility(),
        calls.stream().noneMatch(call -> call.status() == CallRecord.Status.OK),
        first.origin(),
        first.heardAt(),
        story.lastHeardAt(),
        story.answeredAt().orElse(null),
        Timers.of(incident, around.settings()).window(),
        handling.owner,
        handling.outcome == null ? null : handling.closedThrough,
        handling.outcome,
        handling.mergedInto,
        hearings.stream().map(Hearing::site).distinct().toList(),
        calls.stream().map(CallRecord::frequencyKhz).distinct().sorted().toList(),
        handling.mergedInto == null ? calls.stream().map(CallRecord::id).toList() : List.of());
  }
}
