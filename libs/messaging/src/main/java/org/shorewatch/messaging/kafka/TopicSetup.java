package org.shorewatch.messaging.kafka;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing, with the cluster's default replication. */
public final class TopicSetup {
  private static final Logger log = LoggerFactory.getLogger(TopicSetup.class);

  private TopicSetup() {}

  /** Waits for as long as Kafka is away. A topic that exists keeps its settings. */
  public static void ensure(KafkaSettings settings) throws InterruptedException {
    try (Admin admin = Admin.create(settings.properties())) {
      while (!createMissing(admin)) {
        Thread.sleep(200);
      }
    }
  }

  private static boolean createMissing(Admin admin) throws InterruptedException {
    try {
      Set<String> present =
          admin.listTopics(new ListTopicsOptions().timeoutMs(10_000)).names().get();
      List<NewTopic> missing =
          Topics.ALL.stream()
              .filter(topic -> !present.contains(topic.name()))
              .map(TopicSetup::describe)
              .toList();
      admin.createTopics(missing).all().get();
      return true;
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof RetriableException
          || cause instanceof InvalidReplicationFactorException) {
        log.warn("Waiting for Kafka: {}", cause.getMessage());
      } else if (!(cause instanceof TopicExistsException)) {
        throw new IllegalStateException("Kafka refused to set up the topics: " + e.getMessage(), e);
      }
      return false;
    }
  }

  private static NewTopic describe(Topic<?> topic) {
    return new NewTopic(topic.name(), Optional.of(topic.partitions()), Optional.empty())
        .configs(topic.config());
  }
}
