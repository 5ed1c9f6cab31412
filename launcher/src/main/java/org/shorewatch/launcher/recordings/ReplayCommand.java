package org.shorewatch.launcher.recordings;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.edge.receive.Uplink;
import org.shorewatch.edge.recording.Replay;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.launcher.platform.DataFolder;
import org.shorewatch.messaging.Topic;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.kafka.TryAgain;
import org.shorewatch.protocol.radio.Frequency;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description = "Feed recordings to a running platform, marked as replayed and as heard now.",
    sortOptions = false)
public final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The platform's folder (default: " + DataFolder.DEFAULT + ").")
  Path data = Path.of(DataFolder.DEFAULT);

  @Option(
      names = "--site",
      required = true,
      paramLabel = "NAME",
      description = "The site that is to have heard them.")
  String site = "";

  @Option(
      names = "--frequency",
      required = true,
      paramLabel = "KHZ",
      description = "156525 is VHF; 490, 518 and 4209.5 are NAVTEX; any other is MF/HF DSC.")
  double frequencyKhz;

  @Mixin AudioOptions audio = new AudioOptions();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "As for decode; they are played in this order.")
  List<String> files = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    audio.check();
    Frequency frequency = AudioOptions.frequency(frequencyKhz);
    if (!Site.isName(site)) {
      throw new CannotProceed("--site " + Site.NAME_RULE + ".");
    }
    String kafka = new DataFolder(data).running().kafka();
    try (var publisher = new Publisher(KafkaSettings.at(kafka))) {
      var uplink = new Sending(publisher);
      var replay = new Replay(site, frequency, uplink, Clock.systemUTC());
      int status =
          Input.readAll(
              files,
              spec.commandLine().getErr(),
              input -> {
                try (SampleStream samples = audio.open(input, frequency.mode(), frequency)) {
                  replay.play(samples, audio.centreHz());
                }
              });
      uplink.await();
      return status;
    } catch (TryAgain e) {
      throw new CannotProceed(
          "Kafka at " + kafka + " did not take the recording. Is the platform still running?");
    }
  }

  /** Sends straight to Kafka, a bounded number of records at a time. */
  private static final class Sending implements Uplink {
    private static final int MOST_IN_FLIGHT = 100;

    private final Publisher publisher;
    private final List<CompletableFuture<Void>> inFlight = new ArrayList<>();

    Sending(Publisher publisher) {
      this.publisher = publisher;
    }

    @Override
    public <T> void send(Topic<T> topic, T record) {
      CompletableFuture<Void> sent = publisher.send(topic, record);
      inFlight.add(sent);
      if (inFlight.size() == MOST_IN_FLIGHT || sent.isCompletedExceptionally()) {
        await();
      }
    }

    void await() {
      Publisher.await(inFlight);
      inFlight.clear();
    }
  }
}
