package org.shorewatch.messaging.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.shorewatch.messaging.Topic;

/** Writes records, in order for each key. It needs no Spring context. */
public final class Publisher implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Producer<String, byte[]> producer;
  private final RecordCodec codec;

  public Publisher(KafkaSettings settings) {
    codec = settings.codec();
    producer =
        new KafkaProducer<>(
            settings.forProducer(), new StringSerializer(), new ByteArraySerializer());
  }

  /** Completes when Kafka has the record on every replica in step. */
  public <T> CompletableFuture<Void> send(Topic<T> topic, T value) {
    return send(codec.encode(topic, value));
  }

  /** As {@link #send}, giving the time at which the broker appended the record. */
  public <T> CompletableFuture<Instant> sendStamped(Topic<T> topic, T value) {
    return append(codec.encode(topic, value));
  }

  /** Returns when Kafka has the record, or throws {@link TryAgain}. */
  public <T> void sendAndWait(Topic<T> topic, T value) {
    await(List.of(send(topic, value)));
  }

  /** Removes a key from a compacted topic. */
  public CompletableFuture<Void> delete(Topic<?> topic, String key) {
    return send(new ProducerRecord<>(topic.name(), key, null));
  }

  /** Looks up where a topic lives now, so that its first record does not wait for that. */
  public void prepare(Topic<?> topic) {
    codec.prepare(topic);
    producer.partitionsFor(topic.name());
  }

  /** Returns when Kafka has all the records, or throws {@link TryAgain}. */
  public static void await(Collection<CompletableFuture<Void>> sends) {
    try {
      CompletableFuture.allOf(sends.toArray(CompletableFuture[]::new))
          .get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TryAgain("Interrupted while waiting for Kafka", e);
    } catch (ExecutionException | TimeoutException e) {
      if (e.getCause() instanceof RecordTooLargeException tooLarge) {
        throw new UnusableRecord("its result is too large for Kafka: " + tooLarge.getMessage());
      }
      throw new TryAgain("Kafka did not take the record", e);
    }
  }

  private CompletableFuture<Void> send(ProducerRecord<String, byte[]> record) {
    return append(record).thenAccept(appendedAt -> {});
  }

  private CompletableFuture<Instant> append(ProducerRecord<String, byte[]> record) {
    var sent = new CompletableFuture<Instant>();
    var unused =
        producer.send(
            record,
            (metadata, failure) -> {
              if (failure == null) {
                sent.complete(Instant.ofEpochMilli(metadata.timestamp()));
              } else {
                sent.completeExceptionally(failure);
              }
            });
    return sent;
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(3));
  }
}
