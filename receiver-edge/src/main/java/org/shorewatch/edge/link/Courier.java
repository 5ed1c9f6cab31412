package org.shorewatch.edge.link;

import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.shorewatch.edge.spool.Entry;
import org.shorewatch.edge.spool.Spool;
import org.shorewatch.edge.spool.Worth;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/**
 * Carries spooled records to Kafka until interrupted. A record leaves the spool once Kafka has it.
 */
public final class Courier implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
  private static final long RETRY_MS = 1000;

  private final Spool spool;
  private final Set<Worth> worths;
  private final Topic<?> usual;
  private final LazyPublisher publisher;
  private boolean failing;

  private Courier(Spool spool, Set<Worth> worths, Topic<?> usual, LazyPublisher publisher) {
    this.usual = usual;
    this.spool = spool;
    this.worths = worths;
    this.publisher = publisher;
  }

  public static Courier forCalls(Spool spool, KafkaSettings kafka) {
    return new Courier(
        spool,
        EnumSet.complementOf(EnumSet.of(Worth.CLIP)),
        Topics.DSC_BURSTS,
        new LazyPublisher(kafka, 30_000));
  }

  /** A clip can take minutes on a poor link, so clips have a connection that no call waits on. */
  public static Courier forClips(Spool spool, KafkaSettings kafka) {
    return new Courier(
        spool, Set.of(Worth.CLIP), Topics.AUDIO_CLIPS, new LazyPublisher(kafka, 600_000));
  }

  @Override
  public void run() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        try {
          deliverBatch();
          if (failing) {
            LOG.info("Kafka is taking records again");
          }
          failing = false;
        } catch (ExecutionException | RuntimeException e) {
          if (!failing && !Thread.currentThread().isInterrupted()) {
            LOG.warn(
                "Kafka is not taking records, so they stay in the spool: {}",
                LazyPublisher.cause(e));
          }
          failing = true;
          spool.linkFailed();
          publisher.reset();
          Thread.sleep(RETRY_MS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      publisher.reset();
    }
  }

  private void deliverBatch() throws InterruptedException, ExecutionException {
    Map<Entry, CompletableFuture<Void>> sends = new LinkedHashMap<>();
    // While there is nothing to send, so that a call does not wait for the connection.
    publisher.get().prepare(usual);
    for (Entry entry : spool.next(worths)) {
      try {
        CompletableFuture<Void> sent = send(topic(entry), spool.read(entry));
        sends.put(entry, sent);
        // Without a broker each further record would wait out its own time limit.
        if (sent.isCompletedExceptionally()) {
          break;
        }
      } catch (IOException | JacksonException e) {
        giveUp(entry, e);
      }
    }
    for (var send : sends.entrySet()) {
      try {
        send.getValue().get();
        spool.remove(send.getKey());
      } catch (ExecutionException e) {
        if (!(e.getCause() instanceof RecordTooLargeException)) {
          throw e;
        }
        giveUp(send.getKey(), e);
      }
    }
  }

  private <T> CompletableFuture<Void> send(Topic<T> topic, byte[] json) {
    return publisher.get().send(topic, Json.MAPPER.readValue(json, topic.type()));
  }

  private static Topic<?> topic(Entry entry) throws IOException {
    return Topics.ALL.stream()
        .filter(topic -> topic.name().equals(entry.topic()))
        .findFirst()
        .orElseThrow(() -> new IOException("there is no topic " + entry.topic()));
  }

  private void giveUp(Entry entry, Exception failure) {
    if (!Thread.currentThread().isInterrupted()) {
      LOG.error(
          "Record {} for {} is lost: {}",
          entry.number(),
          entry.topic(),
          LazyPublisher.cause(failure));
      spool.discard(entry);
    }
  }
}
