package org.shorewatch.launcher.edge;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.shorewatch.edge.Edge;
import org.shorewatch.edge.EdgeSettings;
import org.shorewatch.edge.receive.Channel;
import org.shorewatch.edge.receive.Receiver;
import org.shorewatch.edge.site.SiteFile;
import org.shorewatch.messaging.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "edge", description = "Run a receiver site from its YAML file, until stopped.")
public final class EdgeCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--check", description = "Only check the file, and list its receivers.")
  boolean check;

  @Parameters(paramLabel = "FILE", description = "The site file; see docs/edge.md.")
  Path file = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    EdgeSettings settings = SiteFile.read(file, System.getenv());
    if (!check) {
      Edge edge = Edge.start(settings);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(edge)));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(settings.site().name() + (check ? " would watch:" : " is watching:"));
    for (Receiver receiver : settings.receivers()) {
      Channel channel = receiver.channel();
      out.println(
          "  "
              + channel.receiver()
              + ": "
              + channel.frequency()
              + ", "
              + Json.name(channel.origin())
              + (settings.canTransmit(channel.frequency()) ? ", can transmit" : ""));
    }
    out.flush();
    if (!check) {
      Thread.currentThread().join();
    }
    return 0;
  }

  private static void stop(Edge edge) {
    try {
      edge.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
