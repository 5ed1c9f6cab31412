package org.shorewatch.procedure.incident;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord.Outcome;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.service.web.Refusal;

/** What an operator can do to an incident. Each is recorded with who and when. */
record Actions(Incident incident, Act act) {
  void own(@Nullable String owner) {
    incident.handling().owner = owner;
    incident.changed(act, owner == null ? "Released the incident" : "Owner is now " + owner);
  }

  void note(String text) {
    incident.log(new Entry(act, Entry.Kind.NOTE, text));
  }

  void close(Outcome outcome) {
    incident.requireNotClosed();
    // A site whose clock is ahead must not undo the closure with a call already heard.
    Instant lastHeard = incident.story().lastHeardAt();
    incident.handling().closedThrough = lastHeard.isAfter(act.at()) ? lastHeard : act.at();
    incident.handling().outcome = outcome;
    pin(incident, incident.calls());
    incident.changed(act, "Closed as " + Json.name(outcome).replace('-', ' '));
  }

  void reopen() {
    if (incident.handling().outcome == null) {
      throw Refusal.conflict("The incident is not closed.");
    }
    incident.handling().outcome = null;
    incident.changed(act, "Reopened");
  }

  void merge(Incident other) {
    if (other.id().equals(incident.id())) {
      throw Refusal.badParameter("other", "must be another incident");
    }
    incident.requireNotClosed();
    other.requireNotClosed();
    if (other.calls().get(0).record().origin() != incident.calls().get(0).record().origin()) {
      throw Refusal.conflict("Live, replayed and simulated traffic cannot share an incident.");
    }
    List<Casualty> all = new ArrayList<>(incident.calls());
    all.addAll(other.calls());
    incident.absorb(other, act);
    pin(incident, all);
  }

  /** Returns the new incident that has these calls. */
  Incident split(Set<String> callIds) {
    incident.requireNotClosed();
    Map<Boolean, List<Casualty>> leaving =
        incident.calls().stream()
            .collect(Collectors.partitioningBy(call -> callIds.contains(call.record().id())));
    List<Casualty> moved = leaving.getOrDefault(true, List.of());
    List<Casualty> kept = leaving.getOrDefault(false, List.of());
    if (moved.isEmpty() || kept.isEmpty() || moved.size() != callIds.size()) {
      throw Refusal.badParameter("callIds", "must be some, but not all, of this incident's calls");
    }
    Incident part = Incident.start(ContentId.of("split", incident.id(), incident.version()));
    part.handling().reminded.addAll(incident.handling().reminded);
    pin(part, moved);
    pin(incident, kept);
    part.changed(act, "Split off from incident " + incident.id());
    incident.changed(act, "Split " + moved.size() + " of its calls off into incident " + part.id());
    return part;
  }

  private void pin(Incident target, List<Casualty> calls) {
    target.handling().pinned.clear();
    calls.forEach(call -> target.handling().pinned.add(call.record().id()));
    target.assign(calls, act.at());
  }
}
