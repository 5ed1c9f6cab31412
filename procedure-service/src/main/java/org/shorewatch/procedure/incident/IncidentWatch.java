package org.shorewatch.procedure.incident;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.incident.IncidentRecord;
import org.shorewatch.messaging.kafka.Subscription;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.procedure.change.Turns;
import org.shorewatch.procedure.incident.Timers.Reminder;
import org.shorewatch.service.database.Outbox;
import org.shorewatch.service.database.Schema;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Feeds calls and the passing of time to the incidents. */
@Component
final class IncidentWatch {
  /** Timers rest for this long after a start or a backlog, which may still hold the answer. */
  private static final Duration SETTLING = Duration.ofSeconds(3);

  private static final Duration BACKLOG_AGE = Duration.ofSeconds(30);

  private final Incidents incidents;
  private final IncidentStore store;
  private final IncidentSettings settings;
  private final Turns turns;
  private final Outbox outbox;
  private final Schema schema;
  private final Clock clock;
  private final Subscription calls;
  private volatile Instant unsettledAt;

  IncidentWatch(
      Incidents incidents,
      IncidentStore store,
      IncidentSettings settings,
      Turns turns,
      Outbox outbox,
      Schema schema,
      Clock clock,
      Subscriptions subscriptions) {
    this.incidents = incidents;
    this.store = store;
    this.settings = settings;
    this.turns = turns;
    this.outbox = outbox;
    this.schema = schema;
    this.clock = clock;
    unsettledAt = clock.instant();
    calls = subscriptions.consumeBatches(Topics.DSC_URGENT, "procedure-incidents", this::hear);
  }

  private void hear(List<CallRecord> batch) {
    Instant now = clock.instant();
    if (batch.stream().allMatch(call -> call.lastHeardAt().plus(BACKLOG_AGE).isBefore(now))) {
      unsettledAt = now;
    }
    incidents.hear(batch);
  }

  @Scheduled(fixedDelay = 1000)
  void remind() {
    Instant now = clock.instant();
    if (!schema.isUp() || !calls.isReady()) {
      unsettledAt = now;
    } else if (unsettledAt.plus(SETTLING).isBefore(now)) {
      store.dueAt(now).forEach(id -> turns.run(() -> remind(incidents.get(id), now)));
    }
  }

  private void remind(Incident incident, Instant now) {
    if (incident.mergedInto() == null) {
      new Reminders(incident, settings)
          .raiseDue(now)
          .ifPresent(
              due ->
                  outbox.add(Topics.ALARM_REQUESTS, alarm(incident.record().orElseThrow(), due)));
      incidents.save(List.of(incident));
    }
  }

  private static AlarmRequest alarm(IncidentRecord incident, Reminder reminder) {
    String casualty = Objects.requireNonNullElse(incident.casualtyText(), "unidentified casualty");
    return new AlarmRequest(
        "incident/" + incident.id() + "/" + reminder.key(),
        AlarmPriority.REMINDER,
        reminder.title() + ": " + Objects.requireNonNullElse(incident.casualtyName(), casualty),
        "Nobody has acknowledged the distress of %s: %s, %s."
            .formatted(
                casualty,
                incident.nature(),
                Objects.requireNonNullElse(incident.positionText(), "no position")),
        incident.origin(),
        reminder.at(),
        incident.id(),
        null);
  }
}
