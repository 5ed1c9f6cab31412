package org.shorewatch.procedure.incident;

import static org.shorewatch.service.web.Bodies.complete;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.incident.IncidentRecord.Outcome;
import org.shorewatch.procedure.change.Turns;
import org.shorewatch.procedure.register.Registers;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.web.Refusal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/incidents/{id}")
final class IncidentController {
  private static final int LONGEST_NOTE = 4000;
  private static final int LONGEST_NAME = 200;

  record OwnerChange(Integer version, @Nullable String owner) {}

  record Note(String text) {}

  record Closing(Integer version, Outcome outcome, @Nullable String note) {}

  record Reopening(Integer version) {}

  record Merge(Integer version, String other, Integer otherVersion) {}

  record Split(Integer version, List<String> callIds) {}

  private final Incidents incidents;
  private final Registers registers;
  private final Turns turns;
  private final Clock clock;

  IncidentController(Incidents incidents, Registers registers, Turns turns, Clock clock) {
    this.incidents = incidents;
    this.registers = registers;
    this.turns = turns;
    this.clock = clock;
  }

  @GetMapping
  IncidentCase getIncident(@PathVariable String id) {
    Incident incident = incidents.get(id);
    return IncidentCase.of(
        incident,
        incident.record().map(IncidentRecord::casualty).map(registers::lookUp).orElse(null));
  }

  @PostMapping("/owner")
  IncidentCase setIncidentOwner(
      @PathVariable String id, @RequestBody OwnerChange body, Caller caller) {
    String owner = body.owner() == null ? null : text("owner", body.owner(), LONGEST_NAME);
    return act(id, complete(body).version(), caller, actions -> actions.own(owner));
  }

  @PostMapping("/notes")
  IncidentCase addIncidentNote(@PathVariable String id, @RequestBody Note body, Caller caller) {
    String text = text("text", complete(body).text(), LONGEST_NOTE);
    incidents.changeSuccessor(id, incident -> actions(incident, caller).note(text));
    return getIncident(id);
  }

  @PostMapping("/close")
  IncidentCase closeIncident(@PathVariable String id, @RequestBody Closing body, Caller caller) {
    return act(
        id,
        complete(body).version(),
        caller,
        actions -> {
          actions.close(body.outcome());
          if (body.note() != null && !body.note().isBlank()) {
            actions.note(text("note", body.note(), LONGEST_NOTE));
          }
        });
  }

  @PostMapping("/reopen")
  IncidentCase reopenIncident(@PathVariable String id, @RequestBody Reopening body, Caller caller) {
    return act(id, complete(body).version(), caller, Actions::reopen);
  }

  @PostMapping("/merge")
  IncidentCase mergeIncidents(@PathVariable String id, @RequestBody Merge body, Caller caller) {
    return act(
        id,
        complete(body).version(),
        caller,
        actions -> {
          Incident other = seen(body.other(), body.otherVersion());
          actions.merge(other);
          incidents.save(List.of(other));
        });
  }

  @PostMapping("/split")
  IncidentCase splitIncident(@PathVariable String id, @RequestBody Split body, Caller caller) {
    return turns.get(
        () -> {
          Incident whole = seen(id, complete(body).version());
          Incident part = actions(whole, caller).split(Set.copyOf(body.callIds()));
          incidents.save(List.of(whole, part));
          return getIncident(part.id());
        });
  }

  private IncidentCase act(String id, int version, Caller caller, Consumer<Actions> action) {
    return turns.get(
        () -> {
          Incident incident = seen(id, version);
          action.accept(actions(incident, caller));
          incidents.save(List.of(incident));
          return getIncident(id);
        });
  }

  private Incident seen(String id, int version) {
    Incident incident = incidents.get(id);
    incident.requireVersion(version);
    return incident;
  }

  private Actions actions(Incident incident, Caller caller) {
    return new Actions(incident, new Act(caller.name(), clock.instant()));
  }

  private static String text(String field, String text, int longest) {
    if (text.isBlank() || text.length() > longest) {
      throw Refusal.badParameter(field, "must have 1 to " + longest + " characters");
    }
    return text.strip();
  }
}
