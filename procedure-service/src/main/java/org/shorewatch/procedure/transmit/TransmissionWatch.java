package org.shorewatch.procedure.transmit;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.transmit.TransmissionRecord;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.procedure.change.Turns;
import org.shorewatch.procedure.coast.Sites;
import org.shorewatch.procedure.incident.Act;
import org.shorewatch.protocol.identity.ContentId;
import org.shorewatch.service.database.Schema;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Feeds sites' reports, calls heard and the passing of time to the transmissions. */
@Component
final class TransmissionWatch {
  /** A reply still counts for this long after its time-out. */
  private static final Duration LATE_REPLY = Duration.ofMinutes(10);

  private final Transmissions transmissions;
  private final TransmissionStore store;
  private final StationSettings station;
  private final Sites sites;
  private final Turns turns;
  private final Schema schema;
  private final Clock clock;

  TransmissionWatch(
      Transmissions transmissions,
      TransmissionStore store,
      StationSettings station,
      Sites sites,
      Turns turns,
      Schema schema,
      Clock clock,
      Subscriptions subscriptions) {
    this.transmissions = transmissions;
    this.store = store;
    this.station = station;
    this.sites = sites;
    this.turns = turns;
    this.schema = schema;
    this.clock = clock;
    if (!station.mmsis().isEmpty()) {
      subscriptions.consume(Topics.TRANSMIT_REPORTS, "procedure-reports", this::report);
      subscriptions.consume(Topics.DSC_CALLS, "procedure-replies", this::hear);
    }
  }

  private void report(TransmitReport report) {
    turns.run(
        () ->
            store
                .find(Transmission.idOf(report))
                .ifPresent(found -> transmissions.step(found, sending -> sending.report(report))));
  }

  private void hear(CallRecord call) {
    if (new TestReplies(station).isWanted(call, clock.instant())) {
      turns.run(() -> answerTest(call));
    } else if (station.isOurs(call.from())
        || (station.isOurs(call.to()) && !call.type().equals("test"))) {
      turns.run(() -> match(call));
    }
  }

  /** The newest that it fits, so that one reply does not settle two requests. */
  private void match(CallRecord call) {
    Instant now = clock.instant();
    Instant from = call.heardAt().minus(station.replyTimeout()).minus(LATE_REPLY);
    store.orderedBetween(from, now).stream()
        .filter(candidate -> new Transmission(candidate, station, now).hear(call))
        .findFirst()
        .ifPresent(found -> transmissions.step(found, sending -> sending.hear(call)));
  }

  private void answerTest(CallRecord call) {
    Instant now = clock.instant();
    String id = ContentId.of("test reply", call.id());
    if (store.find(id).isPresent()) {
      return;
    }
    List<TransmissionRecord> recent = store.orderedBetween(now.minus(TestReplies.EACH_SHIP), now);
    new TestReplies(station)
        .answer(
            call,
            sites.transmitters(),
            recent.stream().map(TransmissionRecord::draft).toList(),
            now)
        .map(plan -> Transmission.drafted(id, plan.draft(new Act(null, now), null)))
        .ifPresent(reply -> transmissions.step(reply, Transmission::sendTestReply));
  }

  @Scheduled(fixedDelay = 1000)
  void timeOut() {
    if (schema.isUp() && !store.dueAt(clock.instant()).isEmpty()) {
      turns.run(
          () ->
              store
                  .dueAt(clock.instant())
                  .forEach(due -> transmissions.step(due, Transmission::tick)));
    }
  }
}
