package org.shorewatch.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.benchmarks.rig.Child;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.embedded.Relay;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.TopicSetup;

/** Three Kafka processes with every partition on all three, and a second way in that can be cut. */
final class Brokers implements AutoCloseable {
  private static final int COUNT = 3;

  private final List<Child> nodes = new ArrayList<>();
  private final List<Relay> siteLinks = new ArrayList<>();
  private final int[] ports =
      IntStream.generate(FreePort::any).distinct().limit(3 * COUNT).toArray();
  private final Admin admin = Admin.create(direct().properties());

  void start(Path folder) throws IOException, InterruptedException {
    String clusterId = Uuid.randomUuid().toString();
    for (int node = 0; node < COUNT; node++) {
      int sitePort = ports[2 * COUNT + node];
      siteLinks.add(Relay.to(List.of(sitePort)));
      nodes.add(
          Child.java(
              Broker.class,
              List.of(
                  folder.resolve("broker" + node).toString(),
                  clusterId,
                  "node.id=" + node,
                  "listeners=PLAINTEXT://"
                      + local(ports[node])
                      + ",CONTROLLER://"
                      + local(ports[COUNT + node])
                      + ",SITES://"
                      + local(sitePort),
                  "advertised.listeners=PLAINTEXT://"
                      + local(ports[node])
                      + ",SITES://"
                      + local(siteLinks.get(node).port()),
                  "listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SITES:PLAINTEXT",
                  "controller.quorum.voters=" + each(n -> n + "@" + local(ports[COUNT + n])),
                  "default.replication.factor=3",
                  "offsets.topic.replication.factor=3",
                  "min.insync.replicas=2",
                  // Replicas, not the disk, keep a record here.
                  "log.flush.interval.messages=" + Long.MAX_VALUE,
                  "broker.session.timeout.ms=4000"),
              Map.of(),
              folder.resolve("broker" + node + ".log")));
    }
    Background.await("three brokers", () -> admin.describeCluster().nodes().get().size() == COUNT);
    TopicSetup.ensure(direct());
  }

  KafkaSettings direct() {
    return KafkaSettings.at(servers());
  }

  String servers() {
    return each(node -> local(ports[node]));
  }

  KafkaSettings throughSiteLink() {
    return KafkaSettings.at(each(node -> local(siteLinks.get(node).port())));
  }

  void setSiteLinkCut(boolean cut) {
    siteLinks.forEach(link -> link.set(cut ? Relay.State.CUT : Relay.State.OPEN));
  }

  /** The broker that every distress call passes through. */
  Child leaderOfUrgentCalls() throws ExecutionException, InterruptedException {
    String topic = Topics.DSC_URGENT.name();
    return nodes.get(
        admin
            .describeTopics(List.of(topic))
            .allTopicNames()
            .get()
            .values()
            .iterator()
            .next()
            .partitions()
            .get(0)
            .leader()
            .id());
  }

  /** Starts every broker that has ended, and waits until it has caught up. */
  void heal() throws IOException, InterruptedException {
    for (Child node : nodes) {
      node.restartIfEnded();
    }
    Background.await(
        "replicas to catch up",
        () ->
            admin
                .describeTopics(admin.listTopics().names().get())
                .allTopicNames()
                .get()
                .values()
                .stream()
                .flatMap(topic -> topic.partitions().stream())
                .allMatch(partition -> partition.isr().size() == COUNT));
  }

  /** Sets these services' groups back to their first records. The services must be stopped. */
  void rewind(Collection<String> services) throws ExecutionException, InterruptedException {
    for (GroupListing listing : admin.listGroups().all().get()) {
      String group = listing.groupId();
      if (services.stream().anyMatch(group::startsWith)) {
        Map<TopicPartition, OffsetAndMetadata> start = new HashMap<>();
        admin
            .listConsumerGroupOffsets(group)
            .partitionsToOffsetAndMetadata()
            .get()
            .keySet()
            .forEach(partition -> start.put(partition, new OffsetAndMetadata(0)));
        if (!start.isEmpty()) {
          Background.await(
              group + " to be rewound",
              () -> admin.alterConsumerGroupOffsets(group, start).all().get() == null);
        }
      }
    }
  }

  private static String each(IntFunction<String> part) {
    return IntStream.range(0, COUNT).mapToObj(part).collect(Collectors.joining(","));
  }

  private static String local(int port) {
    return "127.0.0.1:" + port;
  }

  @Override
  public void close() throws IOException {
    admin.close(Duration.ZERO);
    nodes.forEach(Child::close);
    for (Relay link : siteLinks) {
      link.close();
    }
  }
}
