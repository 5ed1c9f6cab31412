package org.shorewatch.messaging.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.listener.BatchMessageListener;
import org.springframework.kafka.listener.ConsumerAwareRebalanceListener;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.KafkaMessageListenerContainer;
import org.springframework.util.backoff.FixedBackOff;

/** A member of a consumer group: offsets are committed after the handler has returned. */
final class GroupReader implements Reader {
  private static final Logger log = LoggerFactory.getLogger(GroupReader.class);
  private static final Duration STALL = Duration.ofSeconds(30);
  private static final long COMMIT_INTERVAL_MS = 1000;

  private final String group;
  private final Pace pace;
  private final BatchDelivery<?> delivery;
  private final KafkaMessageListenerContainer<String, byte[]> container;
  private final Progress progress = new Progress();
  private volatile boolean joined;
  private volatile boolean active;
  private volatile @Nullable Instant busySince;

  GroupReader(
      Map<String, Object> config,
      Inputs<?> inputs,
      String group,
      Pace pace,
      BatchDelivery<?> delivery,
      BiConsumer<Consumer<?, ?>, Collection<TopicPartition>> onAssigned) {
    this.group = group;
    this.pace = pace;
    this.delivery = delivery;
    var properties = new ContainerProperties(inputs.names().toArray(String[]::new));
    properties.setGroupId(group);
    properties.setPollTimeout(2000);
    // A commit is a write to the broker's disk, and the next records would wait for it.
    properties.setAckMode(ContainerProperties.AckMode.TIME);
    properties.setAckTime(COMMIT_INTERVAL_MS);
    properties.setAuthExceptionRetryInterval(Duration.ofSeconds(5));
    properties.setMessageListener((BatchMessageListener<String, byte[]>) this::handle);
    properties.setConsumerRebalanceListener(
        new ConsumerAwareRebalanceListener() {
          @Override
          public void onPartitionsAssigned(
              Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
            onAssigned.accept(consumer, partitions);
            busySince = null;
            joined = true;
            active = !partitions.isEmpty();
          }

          @Override
          public void onPartitionsRevokedAfterCommit(
              Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
            active = false;
          }

          @Override
          public void onPartitionsLost(
              Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
            active = false;
          }
        });
    container =
        new KafkaMessageListenerContainer<>(
            new DefaultKafkaConsumerFactory<>(
                config, new StringDeserializer(), new ByteArrayDeserializer()),
            properties);
    container.setBeanName(group);
    container.setCommonErrorHandler(retryForever());
  }

  private static DefaultErrorHandler retryForever() {
    var handler = new DefaultErrorHandler(new FixedBackOff(500, FixedBackOff.UNLIMITED_ATTEMPTS));
    handler.setClassifications(Map.of(), true);
    handler.setReclassifyOnExceptionChange(false);
    return handler;
  }

  private void handle(List<ConsumerRecord<String, byte[]>> records) {
    pace.before(records.size());
    boolean firstTry = busySince == null;
    progress.took(
        firstTry ? records.size() : 0,
        records.stream().mapToLong(ConsumerRecord::timestamp).min().orElseThrow());
    if (firstTry) {
      busySince = Instant.now();
    }
    try {
      delivery.deliver(records);
    } catch (RuntimeException e) {
      if (firstTry) {
        log.warn("{} is held up and will keep trying: {}", group, e.toString());
      }
      throw e;
    }
    busySince = null;
  }

  @Override
  public String name() {
    return group;
  }

  @Override
  public boolean isReady() {
    return joined && container.isRunning();
  }

  @Override
  public boolean isStalled() {
    Instant since = busySince;
    return since != null && since.plus(STALL).isBefore(Instant.now());
  }

  @Override
  public boolean isActive() {
    return active;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public void start() {
    container.start();
  }

  @Override
  public void stop(Runnable stopped) {
    container.stop(stopped);
  }
}
