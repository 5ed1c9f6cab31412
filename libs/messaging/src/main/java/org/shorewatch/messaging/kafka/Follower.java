package org.shorewatch.messaging.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.shorewatch.messaging.Topic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads every partition of a topic outside any group, so that each instance sees all of it. */
final class Follower<T> implements Reader {
  private static final Logger log = LoggerFactory.getLogger(Follower.class);

  private final Map<String, Object> config;
  private final RecordCodec codec;
  private final Topic<T> topic;
  private final Pace pace;
  private final Consumer<Delivery<T>> handler;
  private final long fromEpochMs;
  private final Map<TopicPartition, Long> nextOffsets = new HashMap<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final Thread thread;
  private final Progress progress = new Progress();
  private volatile boolean running;
  private volatile boolean caughtUp;

  Follower(
      KafkaSettings settings,
      Topic<T> topic,
      Duration lookBack,
      Pace pace,
      Consumer<Delivery<T>> handler) {
    config = pace.config(settings);
    codec = settings.codec();
    this.topic = topic;
    this.pace = pace;
    this.handler = handler;
    fromEpochMs = Math.max(0, System.currentTimeMillis() - lookBack.toMillis());
    thread = new Thread(this::run, "follow-" + topic.name());
    thread.setDaemon(true);
  }

  private void run() {
    codec.prepare(topic);
    try {
      while (running) {
        try (var consumer =
            new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer())) {
          try {
            read(consumer);
          } finally {
            // On an interrupted thread the consumer would not close cleanly.
            boolean unused = Thread.interrupted();
          }
        } catch (InterruptException e) {
          return;
        } catch (KafkaException e) {
          log.warn("Cannot read {} for now: {}", topic.name(), e.toString());
          Thread.sleep(1000);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      caughtUp = false;
      ended.complete(null);
    }
  }

  private void read(KafkaConsumer<String, byte[]> consumer) {
    List<TopicPartition> partitions =
        consumer.partitionsFor(topic.name()).stream()
            .map(info -> new TopicPartition(topic.name(), info.partition()))
            .toList();
    if (partitions.isEmpty()) {
      throw new UnknownTopicOrPartitionException(topic.name() + " does not exist yet");
    }
    consumer.assign(partitions);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    for (var end : ends.entrySet()) {
      consumer.seek(
          end.getKey(),
          nextOffsets.computeIfAbsent(
              end.getKey(),
              partition -> {
                var first = consumer.offsetsForTimes(Map.of(partition, fromEpochMs)).get(partition);
                return first == null ? end.getValue() : first.offset();
              }));
    }
    while (running) {
      caughtUp =
          caughtUp
              || ends.entrySet().stream()
                  .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
      var records = consumer.poll(Duration.ofSeconds(caughtUp ? 10 : 1));
      if (caughtUp) {
        pace.before(records.count());
      }
      records.forEach(this::deliver);
    }
  }

  private void deliver(ConsumerRecord<String, byte[]> record) {
    progress.took(1, record.timestamp());
    nextOffsets.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1);
    try {
      T value = record.value() == null ? null : codec.decode(topic, record);
      handler.accept(
          new Delivery<>(
              Objects.requireNonNullElse(record.key(), ""),
              value,
              record.partition(),
              record.offset(),
              Instant.ofEpochMilli(record.timestamp())));
    } catch (RuntimeException e) {
      // The group that owns the topic sets the record aside and raises the alarm.
      log.error("Passing over {}-{}@{}", record.topic(), record.partition(), record.offset(), e);
    }
  }

  @Override
  public String name() {
    return topic.name();
  }

  @Override
  public boolean isReady() {
    return caughtUp;
  }

  @Override
  public boolean isStalled() {
    return running && ended.isDone();
  }

  @Override
  public boolean isActive() {
    return caughtUp;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public void start() {
    running = true;
    thread.start();
  }

  @Override
  public void stop(Runnable stopped) {
    running = false;
    thread.interrupt();
    var unused = ended.thenRun(stopped);
  }
}
