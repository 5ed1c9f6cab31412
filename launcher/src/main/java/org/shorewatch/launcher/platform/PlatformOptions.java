package org.shorewatch.launcher.platform;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.launcher.CannotProceed;
import picocli.CommandLine.Option;

/** The options that {@code up} and {@code demo} share. */
final class PlatformOptions {
  @Option(names = "--port", paramLabel = "N", description = "The console's port (default: 8080).")
  int port = 8080;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The console's address (default: loopback only).")
  InetAddress bind = InetAddress.getLoopbackAddress();

  @Option(
      names = "--kafka-port",
      paramLabel = "N",
      description = "Kafka's port on loopback (default: as last time, or any free one).")
  @Nullable Integer kafkaPort;

  void requireFreePorts() {
    requireFree(bind, port, "--port");
    if (kafkaPort != null) {
      requireFree(InetAddress.getLoopbackAddress(), kafkaPort, "--kafka-port");
    }
  }

  private static void requireFree(InetAddress address, int port, String option) {
    if (port < 1 || port > 65_535) {
      throw new CannotProceed(option + " must be 1 to 65535, but it is " + port + ".");
    }
    if (!FreePort.isFree(address, port)) {
      throw new CannotProceed(
          "Port "
              + port
              + " on "
              + address.getHostAddress()
              + " is taken or not allowed. Stop what uses it, or choose another with "
              + option
              + ".");
    }
  }
}
