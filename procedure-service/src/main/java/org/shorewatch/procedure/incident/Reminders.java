package org.shorewatch.procedure.incident;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shorewatch.procedure.incident.Timers.Reminder;

/** Raises each of an incident's timers once. */
record Reminders(Incident incident, IncidentSettings settings) {
  List<Reminder> pending() {
    return Timers.of(incident, settings).reminders().stream()
        .filter(reminder -> !incident.handling().reminded.contains(reminder.key()))
        .toList();
  }

  /** Of several that came due together, as after an outage, only the last is worth an alarm. */
  Optional<Reminder> raiseDue(Instant now) {
    List<Reminder> due = new ArrayList<>(pending());
    due.removeIf(reminder -> reminder.at().isAfter(now));
    for (Reminder reminder : due) {
      incident.handling().reminded.add(reminder.key());
      incident.log(new Entry(new Act(null, reminder.at()), Entry.Kind.TIMER, reminder.title()));
    }
    return due.stream().reduce((earlier, later) -> later);
  }
}
