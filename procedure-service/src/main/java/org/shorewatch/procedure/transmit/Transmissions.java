package org.shorewatch.procedure.transmit;

import java.time.Clock;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.alarm.AlarmPriority;
import org.shorewatch.messaging.alarm.AlarmRequest;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.messaging.transmit.TransmissionRecord.Draft;
import org.shorewatch.messaging.transmit.TransmissionRecord.State;
import org.shorewatch.procedure.incident.Act;
import org.shorewatch.procedure.incident.Incident;
import org.shorewatch.procedure.incident.Incidents;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.service.database.Outbox;
import org.springframework.stereotype.Component;

/** Commits a transmission's step with all that follows from it: order, timeline and alarm. */
@Component
final class Transmissions {
  private final TransmissionStore store;
  private final Incidents incidents;
  private final Outbox outbox;
  private final StationSettings station;
  private final Clock clock;

  Transmissions(
      TransmissionStore store,
      Incidents incidents,
      Outbox outbox,
      StationSettings station,
      Clock clock) {
    this.store = store;
    this.incidents = incidents;
    this.outbox = outbox;
    this.station = station;
    this.clock = clock;
  }

  /** Call it within a turn. */
  TransmissionRecord step(TransmissionRecord before, Consumer<Transmission> event) {
    Instant now = clock.instant();
    var transmission = new Transmission(before, station, now);
    event.accept(transmission);
    if (before.revision() > 0 && transmission.after(before.revision()).equals(before)) {
      return before;
    }
    TransmissionRecord after = transmission.after(before.revision() + 1);
    store.store(after);
    transmission.order().ifPresent(order -> outbox.add(Topics.TRANSMIT_ORDERS, order));
    outbox.add(Topics.TRANSMISSIONS, after);
    Draft draft = after.draft();
    String news = news(before, after);
    if (draft.incidentId() != null && news != null) {
      incidents.changeSuccessor(
          draft.incidentId(), incident -> tell(incident, before, after, news, now));
    }
    if (after.state() == State.FAILED && draft.by() != null) {
      outbox.add(Topics.ALARM_REQUESTS, alarm(after, now));
    }
    return after;
  }

  private static void tell(
      Incident incident,
      TransmissionRecord before,
      TransmissionRecord after,
      String news,
      Instant now) {
    if (before.state() == State.DRAFT || before.state() == State.NO_POLL_REPLY) {
      incident.ordered(new Act(after.draft().by(), now), news);
      return;
    }
    incident.transmissionNews(new Act(null, now), news);
    if (before.sentAt() == null
        && after.sentAt() != null
        && new Orders(after.draft()).call() instanceof DistressCall call) {
      incident.sent(call, after.sentAt());
    }
  }

  private static @Nullable String news(TransmissionRecord before, TransmissionRecord after) {
    Draft draft = after.draft();
    String place = draft.site() + " on " + Frequency.ofKhz(draft.frequencyKhz());
    if (before.state() == after.state()) {
      return before.heardBackAt() == null && after.heardBackAt() != null
          ? "Heard our own call from " + place
          : null;
    }
    return switch (after.state()) {
      case DRAFT, DISCARDED -> null;
      case POLLING -> "Polling " + draft.to() + " from " + place;
      case NO_POLL_REPLY -> "No reply to the poll; " + draft.to() + " may be out of range";
      case QUEUED -> "Ordered from " + place + ": " + draft.summary();
      case SENT ->
          (after.heardBackAt() == null ? "Sent from " : "Sent, and heard back, from ") + place;
      case FAILED -> "Not sent from " + place + ": " + after.failure();
      case ANSWERED -> "Answered: " + after.reply();
      case UNANSWERED -> "No reply from " + draft.to();
    };
  }

  /** The operator may have turned away, believing it sent. */
  private static AlarmRequest alarm(TransmissionRecord failed, Instant now) {
    Draft draft = failed.draft();
    return new AlarmRequest(
        "transmission/" + failed.id(),
        AlarmPriority.REMINDER,
        "A call from " + draft.site() + " failed",
        draft.summary() + ". Cause: " + failed.failure(),
        draft.origin(),
        now,
        draft.incidentId(),
        null);
  }
}
