package org.shorewatch.messaging.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.shorewatch.messaging.Topic;
import org.springframework.context.SmartLifecycle;

/**
 * A process's readers of Kafka. Each has its own thread. Outside Spring, call {@link #start}.
 *
 * <p>Group delivery is at least once, so handlers must be idempotent. A handler that fails through
 * an outage (SQL, Kafka, I/O or {@link TryAgain}) is retried for ever. A record that fails for any
 * other reason goes to the dead-letter topic.
 */
public final class Subscriptions implements SmartLifecycle, AutoCloseable {
  /** A look-back that reaches the first record of any topic. */
  public static final Duration EVERYTHING = Duration.ofDays(365_000);

  private static final int TURN_BYTES = 16 * 1024;

  private final KafkaSettings settings;
  private final Publisher publisher;
  private final String instanceId;
  private final List<Reader> readers = new CopyOnWriteArrayList<>();
  private volatile boolean running;

  /** A non-empty {@code instanceId} lets a restarted process take back its partitions at once. */
  public Subscriptions(KafkaSettings settings, Publisher publisher, String instanceId) {
    this.settings = settings;
    this.publisher = publisher;
    this.instanceId = instanceId;
  }

  /** Shares the topic's records among the instances in {@code group}. */
  public <T> Subscription consume(Topic<T> topic, String group, Consumer<T> handler) {
    return consumeBatches(topic, group, values -> values.forEach(handler));
  }

  /** As {@link #consume}, with all the records that are waiting, up to 500, in one call. */
  public <T> Subscription consumeBatches(Topic<T> topic, String group, Consumer<List<T>> handler) {
    return join(
        new Inputs<T>(List.of(topic), settings.codec()),
        group,
        Pace.GIVING_WAY,
        handler,
        (consumer, partitions) -> {});
  }

  /**
   * For a handler on the way to an alarm, which keeps recent records in memory and gets each new
   * one at once. Records with one key reach one instance, whichever of the topics they are on,
   * provided that the topics have as many partitions. In a batch, those of the first topic come
   * first.
   */
  public <T> Subscription consumeBatches(
      List<Topic<? extends T>> topics, String group, Recall<T> recall, Consumer<List<T>> handler) {
    var inputs = new Inputs<T>(topics, settings.codec());
    return join(
        inputs,
        group,
        Pace.AT_ONCE,
        handler,
        (consumer, partitions) -> {
          Map<TopicPartition, Long> committed = new HashMap<>();
          consumer
              .committed(Set.copyOf(partitions))
              .forEach(
                  (partition, offset) -> {
                    if (offset != null) {
                      committed.put(partition, offset.offset());
                    }
                  });
          recall.replay(settings.forConsumer(), inputs, committed);
        });
  }

  /**
   * Gives this instance every record written from {@code lookBack} ago onwards, with no retries.
   */
  public <T> Subscription follow(Topic<T> topic, Duration lookBack, Consumer<Delivery<T>> handler) {
    return add(new Follower<>(settings, topic, lookBack, Pace.GIVING_WAY, handler));
  }

  /** As {@link #follow}, for the way to an alarm: no record waits for others to collect. */
  public <T> Subscription followAtOnce(
      Topic<T> topic, Duration lookBack, Consumer<Delivery<T>> handler) {
    return add(new Follower<>(settings, topic, lookBack, Pace.AT_ONCE, handler));
  }

  public List<Subscription> all() {
    return List.copyOf(readers);
  }

  public boolean isReady() {
    return running && readers.stream().allMatch(Subscription::isReady);
  }

  private <T> Subscription join(
      Inputs<T> inputs,
      String group,
      Pace pace,
      Consumer<List<T>> handler,
      BiConsumer<org.apache.kafka.clients.consumer.Consumer<?, ?>, Collection<TopicPartition>>
          onAssigned) {
    Map<String, Object> config = pace.config(settings);
    if (inputs.topics().size() > 1) {
      // Partitions are read in turn, so small turns keep one topic's backlog from delaying another.
      config.put("max.partition.fetch.bytes", TURN_BYTES);
    }
    if (!instanceId.isEmpty()) {
      config.put("group.instance.id", instanceId + "." + inputs.names().get(0));
    }
    return add(
        new GroupReader(
            config,
            inputs,
            group,
            pace,
            new BatchDelivery<>(inputs, group, handler, publisher),
            onAssigned));
  }

  private synchronized Subscription add(Reader reader) {
    readers.add(reader);
    if (running) {
      reader.start();
    }
    return reader;
  }

  @Override
  public synchronized void start() {
    running = true;
    readers.forEach(Reader::start);
  }

  @Override
  public synchronized void stop() {
    if (!running) {
      return;
    }
    running = false;
    var stopped = new CountDownLatch(readers.size());
    readers.forEach(reader -> reader.stop(stopped::countDown));
    readers.clear();
    try {
      // A reader that is still held up leaves its records uncommitted, to be delivered again.
      boolean unused = stopped.await(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public void close() {
    stop();
  }
}
