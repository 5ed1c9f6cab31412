package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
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

  @Mixin PlatformOptions options = new PlatformOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    var folder = new DataFolder(data);
    var platform = new Platform(folder, options);
    DataFolder.Addresses addresses = platform.start(Map.of());
    System.out.print(
        Welcome.text(
            folder, addresses, Files.readString(folder.resolve("admin.password")).strip()));
    Thread.currentThread().join();
    return 0;
  }
}
