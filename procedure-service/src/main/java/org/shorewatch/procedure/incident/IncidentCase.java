package org.shorewatch.procedure.incident;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.procedure.register.Station;
import org.shorewatch.protocol.radio.Frequency;

/**
 * An incident's whole story.
 *
 * @param station the casualty, when it is identified
 * @param timeline oldest first, like {@code track}
 */
record IncidentCase(
    IncidentRecord incident,
    @Nullable Station station,
    List<Entry> timeline,
    List<TrackPoint> track,
    List<Hearing> heardBy) {

  static IncidentCase of(Incident incident, @Nullable Station station) {
    Story story = incident.story();
    return new IncidentCase(
        incident.record().orElseThrow(),
        station,
        Stream.concat(
                story.records().map(IncidentCase::entry), incident.handling().entries.stream())
            .sorted(Comparator.comparing(Entry::at))
            .toList(),
        TrackPoint.of(story),
        Hearing.of(story.calls()));
  }

  private static Entry entry(CallRecord call) {
    int copies = call.receptions().size();
    String text =
        "%s (%s%s%s)"
            .formatted(
                call.summary(),
                Frequency.ofKhz(call.frequencyKhz()),
                copies > 1 ? ", " + copies + " receptions" : "",
                call.status() == CallRecord.Status.OK ? "" : ", damaged");
    return new Entry(call.heardAt(), Entry.Kind.CALL, null, text, call.id(), call.type());
  }
}
