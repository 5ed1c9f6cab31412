package org.shorewatch.decoder.live;

import java.util.List;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.protocol.dsc.frame.Glance;
import org.shorewatch.protocol.radio.Origin;
import org.springframework.stereotype.Component;

/**
 * Lets distress go first. A glance costs a small part of a decoding, so this reader stays ahead
 * when the decoder falls behind. The decoder takes whichever of a burst's two copies comes first,
 * and so a wrong glance loses nothing.
 */
@Component
final class Triage {
  private final Publisher publisher;

  Triage(Subscriptions subscriptions, Publisher publisher) {
    this.publisher = publisher;
    publisher.prepare(Topics.DSC_BURSTS_URGENT);
    subscriptions.consumeBatches(Topics.DSC_BURSTS, "decoder-triage", this::forwardUrgent);
  }

  private void forwardUrgent(List<BitsRecord> bursts) {
    Publisher.await(
        bursts.stream()
            .filter(
                burst ->
                    burst.origin() != Origin.SELF_TEST && Glance.mayBeUrgent(burst.bits().llrs()))
            .map(burst -> publisher.send(Topics.DSC_BURSTS_URGENT, burst))
            .toList());
  }
}
