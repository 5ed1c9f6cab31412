package org.shorewatch.procedure.incident;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.procedure.incident.Grouping.Group;
import org.shorewatch.protocol.identity.ContentId;

/** Fits new calls into incidents, keeping the ids that operators already know. */
final class Regrouping {
  private Regrouping() {}

  /**
   * Changes {@code known} in place, and returns them with any that the calls have started.
   *
   * @param known oldest first: all that the calls could join or alter
   */
  static List<Incident> apply(List<Incident> known, List<Casualty> heard, Instant now) {
    Map<String, Casualty> calls = new HashMap<>();
    known.forEach(
        incident -> incident.calls().forEach(call -> calls.put(call.record().id(), call)));
    for (Casualty call : heard) {
      calls.merge(
          call.record().id(),
          call,
          (a, b) -> b.record().revision() > a.record().revision() ? b : a);
    }
    Grouping grouping = new Grouping(known, calls);
    for (Incident incident : known) {
      if (incident.handling().pinned.isEmpty()) {
        Group group = grouping.groupOf(Collections.min(incident.calls(), Grouping.CLEAREST_FIRST));
        if (group.incident == null) {
          group.incident = incident;
        } else {
          group.incident.absorb(incident, new Act(null, now));
        }
      }
    }
    List<Incident> all = new ArrayList<>(known);
    for (Group group : grouping.groups()) {
      Incident incident = group.incident;
      if (incident == null) {
        incident = Incident.start(idFor(group.calls.get(0), known));
        all.add(incident);
      }
      incident.assign(group.calls, now);
    }
    return all;
  }

  /** A call that leaves an incident may have founded one before, so its id alone is not enough. */
  private static String idFor(Casualty founder, List<Incident> known) {
    CallRecord call = founder.record();
    String leaves =
        known.stream()
            .flatMap(incident -> incident.record().stream())
            .filter(record -> record.callIds().contains(call.id()))
            .map(record -> record.id() + "/" + record.revision())
            .min(Comparator.naturalOrder())
            .orElse("");
    return ContentId.of("incident", call.id(), leaves);
  }
}
