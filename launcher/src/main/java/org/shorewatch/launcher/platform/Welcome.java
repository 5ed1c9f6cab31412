package org.shorewatch.launcher.platform;

/** What the terminal says when the platform is ready. */
final class Welcome {
  private Welcome() {}

  static String text(DataFolder folder, DataFolder.Addresses addresses, String password) {
    return """
        Shorewatch is ready. Ctrl-C stops it.
          Console:   %s
          User:      admin
          Password:  %s
          API token: in %s
          Kafka:     %s
        """
        .formatted(addresses.console(), password, folder.resolve("admin.token"), addresses.kafka());
  }
}
