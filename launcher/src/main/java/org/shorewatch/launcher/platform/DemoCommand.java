package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.simulator.demo.Demo;
import org.shorewatch.simulator.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Run the platform with simulated sites and ships.")
public final class DemoCommand implements Callable<Integer> {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where everything is kept (default: ${DEFAULT-VALUE}).")
  Path data = Path.of("data/demo");

  @Mixin ScenarioOption drill = new ScenarioOption();

  @Mixin PlatformOptions options = new PlatformOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Scenario scenario = drill.read();
    var folder = new DataFolder(data);
    var platform = new Platform(folder, options);
    DataFolder.Addresses addresses =
        platform.start(
            Map.of(
                "shorewatch.station.mmsis",
                scenario.mmsi(),
                "shorewatch.station.answer-tests",
                true));
    var demoData =
        new DemoData(addresses.console(), Files.readString(folder.resolve("admin.token")).strip());
    Instant start = Instant.now();
    platform.add(
        () -> Demo.start(scenario, KafkaSettings.at(addresses.kafka()), folder.resolve("sites")));
    System.out.print(
        Welcome.text(
            folder, addresses, Files.readString(folder.resolve("admin.password")).strip()));
    demoData.importNames(scenario);
    demoData.listNavtexStations(scenario, start);
    if (drill.file == null) {
      demoData.drawAreas();
    }
    Thread.currentThread().join();
    return 0;
  }
}
