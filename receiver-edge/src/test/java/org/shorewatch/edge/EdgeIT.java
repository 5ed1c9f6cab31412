package org.shorewatch.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.shorewatch.protocol.radio.Mode.DSC_VHF;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.edge.audio.AudioFiles;
import org.shorewatch.edge.recording.Replay;
import org.shorewatch.edge.site.SiteFile;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TopicSetup;
import org.shorewatch.messaging.radio.AudioClip;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.messaging.transmit.TransmitReport;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** The whole edge against a broker of its own, because one test stops it. */
class EdgeIT {
  private static final int PORT = FreePort.any();
  private static final KafkaSettings KAFKA = KafkaSettings.at("127.0.0.1:" + PORT);

  @TempDir static Path brokerFolder;
  private static EmbeddedKafka broker;

  @TempDir Path folder;

  @AutoClose
  private final ServerSocket radio = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

  @AutoClose private final FakeRigctld rig = new FakeRigctld();
  @AutoClose private final Publisher publisher = new Publisher(KAFKA);
  @AutoClose private final Subscriptions subscriptions = new Subscriptions(KAFKA, publisher, "");
  private Process process;

  EdgeIT() throws IOException {
    radio.setSoTimeout(120_000);
    subscriptions.start();
  }

  @BeforeAll
  static void startBroker() throws Exception {
    Awaitility.setDefaultTimeout(Duration.ofMinutes(3));
    broker = EmbeddedKafka.start(brokerFolder, PORT);
    TopicSetup.ensure(KAFKA);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @AfterEach
  void killEdge() throws InterruptedException {
    if (process != null) {
      process.destroyForcibly().waitFor();
    }
  }

  private Path siteFile(String name) throws IOException {
    return Files.writeString(
        folder.resolve("site.yml"),
        """
        name: %s
        data: data
        antenna-height-m: 60
        kafka: {bootstrap.servers: "127.0.0.1:%d"}
        receivers:
          - {name: vhf, frequency-khz: 156525, tcp: "127.0.0.1:%d", format: s16le, sample-rate: 8000}
        transmitters:
          - {frequencies-khz: [156525, 2187.5], file: out.wav, rigctld: "%s"}
        """
            .formatted(name, PORT, radio.getLocalPort(), rig.address()));
  }

  /** The edge's own application, in the heap that the docs promise. */
  private void startProcess(Path siteFile) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder =
        new ProcessBuilder(
            java,
            "-Xmx128m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            EdgeApplication.class.getName(),
            siteFile.toString());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    process =
        builder
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(Path.of("target/edge.log").toFile()))
            .start();
  }

  private <T> List<T> recordsOf(Topic<T> topic, String site) {
    List<T> records = new CopyOnWriteArrayList<>();
    subscriptions.follow(
        topic,
        Subscriptions.EVERYTHING,
        delivery -> {
          if (delivery.value().toString().contains("site=" + site + ",")) {
            records.add(delivery.value());
          }
        });
    return records;
  }

  private long spooled(String worth) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("data/spool"))) {
      return files
          .filter(file -> file.toString().contains(worth) && file.toFile().length() > 0)
          .count();
    }
  }

  private static TransmitOrder order(String id, String site, double khz) {
    StringBuilder bits = new StringBuilder();
    for (boolean bit : Air.bits(Air.ROUTINE, Frequency.ofKhz(khz).mode())) {
      bits.append(bit ? '1' : '0');
    }
    return new TransmitOrder(
        id, site, khz, bits.toString(), true, Origin.LIVE, Instant.now().plusSeconds(600));
  }

  @Test
  void siteWhoseClockIsHoursFastStillDeliversReportsTheOffsetAndSendsOrders() throws Exception {
    List<ReceiverStatus> statuses = recordsOf(Topics.RECEIVER_STATUS, "fast");
    List<BitsRecord> bursts = recordsOf(Topics.DSC_BURSTS, "fast");
    List<AudioClip> clips = recordsOf(Topics.AUDIO_CLIPS, "fast");
    List<TransmitReport> reports = recordsOf(Topics.TRANSMIT_REPORTS, "fast");
    EdgeSettings settings = SiteFile.read(siteFile("fast"), Map.of());

    try (Edge edge = Edge.start(settings, Clock.offset(Clock.systemUTC(), Duration.ofHours(3)));
        Socket audio = radio.accept()) {
      assertThatIOException()
          .isThrownBy(() -> Edge.start(settings))
          .withMessageContaining("in use by another edge");
      audio
          .getOutputStream()
          .write(
              Air.pcm(
                  "s16", Air.join(Air.audio(Air.ALERT, DSC_VHF), Air.noisy(Air.silence(3), 1))));
      await()
          .until(
              () ->
                  bursts.size() == 2
                      && !clips.isEmpty()
                      && statuses.stream().anyMatch(status -> status.clockOffsetSeconds() != null));
      publisher.sendAndWait(Topics.TRANSMIT_ORDERS, order("fast 1", "fast", 156_525));
      await().until(() -> !reports.isEmpty());
    }

    assertThat(Sent.calls(bursts))
        .extracting(RecoveredCall::origin)
        .containsExactlyInAnyOrder(Origin.LIVE, Origin.SELF_TEST);
    ReceiverStatus first = statuses.get(0);
    assertThat(first.condition()).isEqualTo(ReceiverStatus.Condition.WORKING);
    assertThat(first.audio().noiseFloorDbfs()).isCloseTo(-40, within(1.0));
    assertThat(first.selfTestIntervalSeconds()).isEqualTo(300);
    assertThat(first.canTransmit()).isTrue();
    assertThat(statuses.get(statuses.size() - 1).clockOffsetSeconds())
        .isCloseTo(3 * 3600, within(1.0));
    assertThat(reports.get(0).failure()).isNull();
    Sent onAir = new Sent();
    new Replay("air", Frequency.CHANNEL_70, onAir, Clock.systemUTC())
        .play(
            AudioFiles.open(Files.newInputStream(folder.resolve("out.wav"))),
            OptionalDouble.empty());
    assertThat(onAir.symbols()).containsExactly(Air.ROUTINE);
  }

  @Test
  void siteKilledInMidCallUnkeysTheRadioAndSendsNothingTwiceOrLate() throws Exception {
    List<TransmitReport> reports = recordsOf(Topics.TRANSMIT_REPORTS, "killed");
    publisher.sendAndWait(Topics.TRANSMIT_ORDERS, order("before the ledger", "killed", 156_525));
    Path siteFile = siteFile("killed");
    startProcess(siteFile);
    Socket before = radio.accept();
    before.getOutputStream().write(Air.pcm("s16", Air.noisy(Air.silence(1), 1)));
    publisher.sendAndWait(Topics.TRANSMIT_ORDERS, order("interrupted", "killed", 2187.5));
    await().until(() -> rig.commands.contains("T 1"));
    killEdge();
    before.close();
    publisher.sendAndWait(Topics.TRANSMIT_ORDERS, order("while down", "killed", 156_525));

    TransmitOrder expired =
        new TransmitOrder("expired", "killed", 156_525, "01", false, Origin.LIVE, Instant.now());
    publisher.sendAndWait(Topics.TRANSMIT_ORDERS, expired);

    // It boots with yesterday's time, by which the last order would still be fresh.
    try (Edge edge =
            Edge.start(
                SiteFile.read(siteFile, Map.of()),
                Clock.offset(Clock.systemUTC(), Duration.ofDays(-1)));
        Socket audio = radio.accept()) {
      audio.getOutputStream().write(Air.pcm("s16", Air.noisy(Air.silence(1), 1)));
      await().until(() -> reports.size() == 3);
    }

    assertThat(rig.commands)
        .containsExactly("F 2185800", "T 1", "T 0", "F 156525000", "T 1", "T 0");
    assertThat(reports)
        .extracting(report -> report.orderId() + " " + (report.failure() == null))
        .containsExactlyInAnyOrder("interrupted false", "while down true", "expired false");
  }

  @Test
  void fiveHundredCallsOutlastAnOutageAndAKillAndArriveOnceWithTheirTrueAge() throws Exception {
    Path siteFile = siteFile("outage");
    broker.close();
    Instant lastHeard;
    try {
      startProcess(siteFile);
      hear(0, 250);
      killEdge();
      startProcess(siteFile);
      hear(250, 500);
      lastHeard = Instant.now();
    } finally {
      broker = EmbeddedKafka.start(brokerFolder, PORT);
    }

    await().until(() -> spooled("dsc.bursts") == 0);
    List<BitsRecord> bursts = recordsOf(Topics.DSC_BURSTS, "outage");
    await().until(subscriptions::isReady);
    List<BitsRecord> live = bursts.stream().filter(burst -> burst.origin() == Origin.LIVE).toList();
    assertThat(live).extracting(BitsRecord::id).doesNotHaveDuplicates();
    assertThat(live).allMatch(burst -> burst.heardAt().isBefore(lastHeard));
    assertThat(Sent.calls(live))
        .allMatch(call -> call.receptions().size() == 1)
        .extracting(RecoveredCall::symbols)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 500).mapToObj(Air::alert).toList());
  }

  private void hear(int from, int to) throws IOException {
    try (Socket audio = radio.accept()) {
      OutputStream out = audio.getOutputStream();
      for (int ship = from; ship < to; ship++) {
        out.write(Air.pcm("s16", Air.audio(Air.alert(ship), DSC_VHF)));
      }
      await().until(() -> spooled("urgent") >= to);
    }
  }
}
