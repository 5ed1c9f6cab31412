package org.shorewatch.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;

/**
 * A Kafka broker and its KRaft controller in this JVM, on loopback, syncing every record to disk.
 */
public final class EmbeddedKafka implements AutoCloseable {
  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedKafka(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  public static EmbeddedKafka start(Path folder, int port) throws IOException {
    return start(folder, port, Map.of(), List.of("--cluster-id=" + Uuid.randomUuid()));
  }

  /**
   * Starts a broker that is set up differently.
   *
   * @param overrides broker settings, for a cluster or for secured listeners
   * @param formatOptions what {@code kafka-storage format} gets on first start, the cluster id
   *     included
   */
  public static EmbeddedKafka start(
      Path folder, int port, Map<String, String> overrides, List<String> formatOptions)
      throws IOException {
    Path logs = Files.createDirectories(folder).toAbsolutePath().resolve("logs");
    Properties settings = settings(logs, port, FreePort.any());
    settings.putAll(overrides);
    if (!Files.exists(logs.resolve("meta.properties"))) {
      format(folder.resolve("format.properties"), settings, formatOptions);
    }
    var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    server.startup();
    return new EmbeddedKafka(server, port);
  }

  private static Properties settings(Path logs, int port, int controllerPort) {
    var settings = new Properties();
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", "1");
    settings.put("log.dirs", logs.toString());
    settings.put(
        "listeners", "PLAINTEXT://127.0.0.1:" + port + ",CONTROLLER://127.0.0.1:" + controllerPort);
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put("controller.quorum.voters", "1@127.0.0.1:" + controllerPort);
    settings.put("auto.create.topics.enable", "false");
    // With no replica to fall back on, only the disk can keep an acknowledged record.
    settings.put("log.flush.interval.messages", "1");
    // Each new entry in an index is another two writes to disk.
    settings.put("log.index.interval.bytes", "262144");
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("offsets.retention.minutes", "525600");
    settings.put("group.initial.rebalance.delay.ms", "0");
    // After a kill, the new broker waits out the old one's session.
    settings.put("broker.session.timeout.ms", "2000");
    settings.put("broker.heartbeat.interval.ms", "500");
    settings.put("controlled.shutdown.enable", "false");
    settings.put("num.network.threads", "2");
    settings.put("num.io.threads", "4");
    settings.put("background.threads", "2");
    settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
    return settings;
  }

  private static void format(Path file, Properties settings, List<String> options)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.store(out, null);
    }
    List<String> arguments = new ArrayList<>(List.of("format", "-c", file.toString()));
    arguments.addAll(options);
    var said = new ByteArrayOutputStream();
    int status =
        StorageTool.execute(arguments.toArray(String[]::new), new PrintStream(said, true, UTF_8));
    Files.delete(file);
    if (status != 0) {
      throw new IOException("Kafka could not format its folder: " + said.toString(UTF_8));
    }
  }

  public String bootstrapServers() {
    return "127.0.0.1:" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
