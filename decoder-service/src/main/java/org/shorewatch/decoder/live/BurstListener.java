package org.shorewatch.decoder.live;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.call.CallRecord;
import org.shorewatch.messaging.call.Rehearsal;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Recall;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Bursts in, calls out, with no database on the way (safety rule 3). */
@Component
final class BurstListener {
  private static final Logger log = LoggerFactory.getLogger(BurstListener.class);

  /** Longer than a call can stay open for more receptions. */
  private static final Duration RECALL_SPAN = Duration.ofMinutes(6);

  private static final int RECALL_RECORDS = 1000;

  private final Publisher publisher;
  private final Counter okRevisions = Metrics.counter("shorewatch.call.revisions", "status", "ok");
  private final Counter damagedRevisions =
      Metrics.counter("shorewatch.call.revisions", "status", "damaged");
  private Decoding decoding = new Decoding();

  BurstListener(Subscriptions subscriptions, Publisher publisher) {
    this.publisher = publisher;
    publisher.prepare(Topics.DSC_URGENT);
    publisher.prepare(Topics.DSC_CALLS);
    Rehearsal.repeat(call -> {});
    subscriptions.consumeBatches(
        List.of(Topics.DSC_BURSTS_URGENT, Topics.DSC_BURSTS, Topics.DSC_REPORTED),
        "decoder",
        new Recall<Record>(RECALL_SPAN, RECALL_RECORDS, this::rebuild),
        this::decode);
  }

  private void rebuild(List<Record> handled) {
    decoding = new Decoding();
    for (Record heard : handled) {
      try {
        decoding.accept(heard);
      } catch (RuntimeException e) {
        log.debug("This record was set aside when first read", e);
      }
    }
    decoding.markPublished();
  }

  private void decode(List<Record> batch) {
    List<CompletableFuture<Void>> sends = new ArrayList<>();
    decoding.unpublishedCalls().forEach(call -> sendIfUrgent(call, sends));
    for (Record heard : batch) {
      // At once, not after the rest of the batch.
      decoding.accept(heard).forEach(call -> sendIfUrgent(call, sends));
    }
    // In one request with the rest, they would wait for its writes to disk too.
    Publisher.await(sends);
    decoding.unpublishedCalls().forEach(call -> sends.add(publisher.send(Topics.DSC_CALLS, call)));
    decoding
        .unpublishedSelfTests()
        .forEach(passed -> sends.add(publisher.send(Topics.SELF_TESTS, passed)));
    Publisher.await(sends);
    decoding
        .unpublishedCalls()
        .forEach(
            call ->
                (call.status() == CallRecord.Status.OK ? okRevisions : damagedRevisions)
                    .increment());
    decoding.markPublished();
  }

  private void sendIfUrgent(CallRecord record, List<CompletableFuture<Void>> sends) {
    if (record.type().startsWith("distress")
        || "distress".equals(record.category())
        || "urgency".equals(record.category())) {
      sends.add(publisher.send(Topics.DSC_URGENT, record));
    }
  }
}
