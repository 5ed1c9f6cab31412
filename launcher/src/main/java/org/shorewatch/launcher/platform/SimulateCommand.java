package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.simulator.demo.Demo;
import org.shorewatch.simulator.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Run simulated sites and ships against a running platform.")
public final class SimulateCommand implements Callable<Integer> {
  @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "The platform's Kafka.")
  String kafka = "";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where the sites keep their spools (default: ${DEFAULT-VALUE}).")
  Path data = Path.of("data/sites");

  @Option(names = "--check", description = "Only check the scenario.")
  boolean check;

  @Mixin ScenarioOption option = new ScenarioOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Scenario scenario = option.read();
    String cast =
        "%d sites and %d stations".formatted(scenario.sites().size(), scenario.stations().size());
    if (check) {
      System.out.println("The scenario is sound: " + cast + ".");
      return 0;
    }
    if (!kafka.matches("[^\\s,]+:[0-9]{1,5}(,[^\\s,]+:[0-9]{1,5})*")) {
      throw new CannotProceed("Give --kafka as HOST:PORT; 'up' prints it when it is ready.");
    }
    Demo demo = Demo.start(scenario, KafkaSettings.at(kafka), data);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(demo)));
    System.out.println("Simulating " + cast + ". Ctrl-C stops it.");
    Thread.currentThread().join();
    return 0;
  }

  private static void stop(Demo demo) {
    try {
      demo.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
