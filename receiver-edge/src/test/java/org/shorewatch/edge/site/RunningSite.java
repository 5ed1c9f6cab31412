package org.shorewatch.edge.site;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.edge.EdgeSettings;
import org.shorewatch.edge.Sent;
import org.shorewatch.edge.feed.RunningFeed;
import org.shorewatch.edge.health.Health;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.receive.Watch;

/** Runs one item of a site file's {@code receivers}, with {@link #sent} in place of Kafka. */
abstract class RunningSite {
  @TempDir Path folder;
  final Sent sent = new Sent();
  Duration selfTestInterval = Duration.ZERO;
  private EdgeSettings settings;
  private RunningFeed<?> feed;

  void start(String receiver) throws IOException {
    String site =
        "name: north\nkafka: {bootstrap.servers: '127.0.0.1:9'}\nreceivers:\n  - {"
            + receiver
            + "}";
    settings = SiteFile.read(Files.writeString(folder.resolve("site.yml"), site), Map.of());
    feed =
        new RunningFeed<>(
            settings.feeds().get(0), new Watch(sent, Clock.systemUTC(), selfTestInterval));
    feed.start();
  }

  void eventually(ThrowingRunnable assertion) {
    await()
        .atMost(Duration.ofSeconds(60))
        .pollInterval(Duration.ofMillis(20))
        .untilAsserted(
            () -> {
              feed.supervise();
              assertion.run();
            });
  }

  Receiver receiver() {
    return settings.receivers().get(0);
  }

  Health health() {
    return receiver().health();
  }

  static ServerSocket server() throws IOException {
    ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    server.setSoTimeout(60_000);
    return server;
  }

  @AfterEach
  void stop() {
    if (feed != null) {
      feed.close();
    }
  }
}
