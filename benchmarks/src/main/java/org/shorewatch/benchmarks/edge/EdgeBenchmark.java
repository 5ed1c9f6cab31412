package org.shorewatch.benchmarks.edge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.shorewatch.benchmarks.rig.Verdicts;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.Folders;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.Shorewatch;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.Subscriptions;
import org.shorewatch.messaging.kafka.TopicSetup;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "edge",
    description =
        "Processor and memory of a whole edge process, fed in real time, in a 128 MB heap.")
public final class EdgeBenchmark implements Callable<Integer> {
  private static final int IQ_RATE_HZ = 2_400_000;
  private static final int AUDIO_RATE_HZ = 48_000;

  /** Channel 70, the six MF/HF distress frequencies, and both MF NAVTEX channels. */
  private static final double[] NINE_KHZ = {
    156_525, 2187.5, 4207.5, 6312, 8414.5, 12_577, 16_804.5, 518, 490
  };

  @Option(names = "--seconds", description = "How long to measure (default: 60).")
  int seconds = 60;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "How long the compiler gets first (default: 240).")
  int warmUpSeconds = 240;

  @Option(names = "--only", paramLabel = "LOAD", description = "iq or audio.")
  String only = "";

  private final Verdicts verdicts = new Verdicts();

  @Override
  public Integer call() throws Exception {
    Path folder = Files.createTempDirectory("shorewatch-edge");
    try (var broker = EmbeddedKafka.start(folder.resolve("kafka"), FreePort.any())) {
      TopicSetup.ensure(KafkaSettings.at(broker.bootstrapServers()));
      if (!only.equals("audio")) {
        measure(
            "2.4 MS/s IQ with channel 70",
            List.of(Station.iq(IQ_RATE_HZ)),
            25,
            folder,
            broker.bootstrapServers());
      }
      if (!only.equals("iq")) {
        List<Station> audio = new ArrayList<>();
        for (double khz : NINE_KHZ) {
          audio.add(Station.audio(Frequency.ofKhz(khz), AUDIO_RATE_HZ));
        }
        measure("9 audio channels at 48 kHz", audio, 5, folder, broker.bootstrapServers());
      }
      return verdicts.exitStatus();
    } finally {
      Folders.delete(folder);
    }
  }

  private void measure(
      String name, List<Station> stations, int targetPercent, Path folder, String kafka)
      throws IOException, InterruptedException {
    StringBuilder site =
        new StringBuilder(
            "name: " + name + "\nkafka: {bootstrap.servers: '" + kafka + "'}\nreceivers:\n");
    stations.forEach(station -> site.append("  - ").append(station.receiver()).append('\n'));
    var frequenciesHeard = ConcurrentHashMap.<Double>newKeySet();
    Process edge = start(Files.writeString(folder.resolve(stations.size() + ".yml"), site));
    try (var publisher = new Publisher(KafkaSettings.at(kafka));
        var subscriptions = new Subscriptions(KafkaSettings.at(kafka), publisher, "")) {
      for (var topic : List.of(Topics.DSC_BURSTS, Topics.NAVTEX_BITS)) {
        subscriptions.follow(
            topic,
            Duration.ZERO,
            delivery -> {
              if (delivery.value() != null && delivery.value().origin() == Origin.LIVE) {
                frequenciesHeard.add(delivery.value().frequencyKhz());
              }
            });
      }
      subscriptions.start();
      Thread.sleep(1000L * warmUpSeconds);
      frequenciesHeard.clear();
      Duration before = processorTime(edge);
      long start = System.nanoTime();
      Thread.sleep(1000L * seconds);
      double percent =
          100.0 * processorTime(edge).minus(before).toNanos() / (System.nanoTime() - start);
      boolean keptUp =
          stations.stream().allMatch(Station::keptUp) && frequenciesHeard.size() == stations.size();
      verdicts.check(
          keptUp && percent < targetPercent,
          "%s: %.1f %% of one core (target: under %d %%), %s resident, %d of %d channels heard%s",
          name,
          percent,
          targetPercent,
          resident(edge),
          frequenciesHeard.size(),
          stations.size(),
          keptUp ? "" : "; IT DID NOT KEEP UP");

    } finally {
      edge.destroyForcibly().waitFor();
      for (Station station : stations) {
        station.close();
      }
    }
  }

  /** With the options of {@code shorewatch edge}, so that running out of heap ends it. */
  private static Process start(Path siteFile) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder =
        new ProcessBuilder(
            java,
            "-XX:+UseSerialGC",
            "-Xmx128m",
            "-XX:+ExitOnOutOfMemoryError",
            Shorewatch.class.getName(),
            "edge",
            siteFile.toString());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static Duration processorTime(Process process) throws IOException {
    return process
        .info()
        .totalCpuDuration()
        .orElseThrow(() -> new IOException("The edge has stopped"));
  }

  private static String resident(Process process) throws IOException {
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("VmHWM:"))
            .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
            .findFirst()
            .orElse("unknown");
  }
}
