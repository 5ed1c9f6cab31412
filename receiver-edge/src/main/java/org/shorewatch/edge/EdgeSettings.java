package org.shorewatch.edge;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.shorewatch.edge.feed.Feed;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.edge.transmit.Transmitter;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.protocol.radio.Frequency;

/**
 * All that one site needs to run.
 *
 * @param data its own folder, for the spool and the ledger of orders
 * @param selfTestInterval zero for no self-test
 */
public record EdgeSettings(
    Site site,
    KafkaSettings kafka,
    Path data,
    List<Feed<?>> feeds,
    List<Transmitter> transmitters,
    long spoolLimitBytes,
    Duration selfTestInterval) {
  public static final long SPOOL_LIMIT_BYTES = 256L << 20;
  public static final Duration SELF_TEST_INTERVAL = Duration.ofMinutes(5);

  public EdgeSettings {
    if (feeds.isEmpty()) {
      throw new IllegalArgumentException("A site needs at least one receiver");
    }
  }

  public EdgeSettings(
      Site site,
      KafkaSettings kafka,
      Path data,
      List<Feed<?>> feeds,
      List<Transmitter> transmitters) {
    this(site, kafka, data, feeds, transmitters, SPOOL_LIMIT_BYTES, SELF_TEST_INTERVAL);
  }

  public List<Receiver> receivers() {
    return feeds.stream().flatMap(feed -> feed.receivers().stream()).toList();
  }

  public boolean canTransmit(Frequency frequency) {
    return transmitters.stream().anyMatch(transmitter -> transmitter.covers(frequency));
  }
}
