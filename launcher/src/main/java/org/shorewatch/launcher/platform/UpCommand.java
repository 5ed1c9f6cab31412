package org.shorewatch.launcher.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Run the platform, with its own Kafka and PostgreSQL.")
public final class UpCommand implements Callable<Integer> {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where everything is kept (default: ${DEFAULT-VALUE}).")
  Path data = Path.of(DataFolder.DEFAULT);

  @Mixin PlatformOptions options = new PlatformOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    var folder = new DataFolder(data);
    Path passwordFile = folder.resolve("admin.password");
    boolean first = !Files.exists(passwordFile);
    DataFolder.Addresses addresses = new Platform(folder, options).start(Map.of());
    String password =
        first ? Files.readString(passwordFile).strip() : "the first one is in " + passwordFile;
    System.out.print(Welcome.text(folder, addresses, password));
    Thread.currentThread().join();
    return 0;
  }
}
