package org.shorewatch.procedure.incident;

import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Casualty;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.procedure.change.ReferenceChange;
import org.shorewatch.procedure.change.Turns;
import org.shorewatch.procedure.coast.AreaStore;
import org.shorewatch.procedure.coast.Sites;
import org.shorewatch.procedure.incident.Timers.Reminder;
import org.shorewatch.procedure.register.Registers;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.database.Outbox;
import org.shorewatch.service.web.Refusal;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Makes each change to incidents in its turn, and publishes it in the same transaction. */
@Component
public final class Incidents {
  private final IncidentStore store;
  private final Turns turns;
  private final Outbox outbox;
  private final Sites sites;
  private final AreaStore areas;
  private final Registers registers;
  private final IncidentSettings settings;
  private final Clock clock;

  Incidents(
      IncidentStore store,
      Turns turns,
      Outbox outbox,
      Sites sites,
      AreaStore areas,
      Registers registers,
      IncidentSettings settings,
      Clock clock) {
    this.store = store;
    this.turns = turns;
    this.outbox = outbox;
    this.sites = sites;
    this.areas = areas;
    this.registers = registers;
    this.settings = settings;
    this.clock = clock;
  }

  public Incident get(String id) {
    return turns.get(
        () ->
            store.load(List.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("incident")));
  }

  /** Changes the incident, or the one that it has been merged into. */
  public void changeSuccessor(String id, Consumer<Incident> change) {
    turns.run(
        () -> {
          Incident incident = get(id);
          for (String next = incident.mergedInto(); next != null; next = incident.mergedInto()) {
            incident = get(next);
          }
          change.accept(incident);
          save(List.of(incident));
        });
  }

  void hear(List<CallRecord> batch) {
    List<Casualty> heard =
        batch.stream()
            .filter(call -> call.origin() != Origin.SELF_TEST)
            .flatMap(call -> Casualty.of(call).stream())
            .toList();
    if (!heard.isEmpty()) {
      turns.run(
          () ->
              saveChanged(Regrouping.apply(store.load(concerned(heard)), heard, clock.instant())));
    }
  }

  @EventListener(ReferenceChange.class)
  void refresh() {
    turns.run(() -> saveChanged(store.load(store.notClosed())));
  }

  /** Call it within a turn. */
  void save(List<Incident> incidents) {
    Surroundings around = surroundings();
    incidents.forEach(incident -> save(incident, around));
  }

  private void saveChanged(List<Incident> incidents) {
    Surroundings around = surroundings();
    incidents.stream()
        .filter(incident -> !incident.isCurrent(around))
        .forEach(incident -> save(incident, around));
  }

  private void save(Incident incident, Surroundings around) {
    IncidentRecord record = incident.revise(around, clock.instant());
    Instant dueAt =
        new Reminders(incident, settings)
            .pending().stream().map(Reminder::at).findFirst().orElse(null);
    store.store(incident, record, dueAt);
    outbox.add(Topics.INCIDENTS, record);
  }

  /** Other casualties matter only when a vague call is involved, which could fit any of them. */
  private Set<String> concerned(List<Casualty> heard) {
    List<CallRecord> calls = heard.stream().map(Casualty::record).toList();
    Instant first = Collections.min(calls.stream().map(CallRecord::heardAt).toList());
    Instant last = Collections.max(calls.stream().map(CallRecord::lastHeardAt).toList());
    Set<String> ids = new HashSet<>(store.naming(calls, first.minus(Casualty.LIKENESS_LASTS)));
    Instant from = first.minus(Casualty.LIKENESS_LASTS.multipliedBy(2));
    Instant to = last.plus(Casualty.LIKENESS_LASTS.multipliedBy(2));
    if (calls.stream().anyMatch(call -> call.casualty() == null)
        || store.vagueBetween(from, to).stream()
            .anyMatch(vague -> heard.stream().anyMatch(vague::sameAs))) {
      ids.addAll(store.heardBetween(from, to));
    }
    return ids;
  }

  private Surroundings surroundings() {
    return new Surroundings(
        settings, sites.onVhf(), areas.current(), mmsi -> registers.lookUp(mmsi).name());
  }
}
