package org.shorewatch.launcher.sites;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.shorewatch.launcher.CannotProceed;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.kafka.SiteSignatures;
import org.shorewatch.protocol.text.TextDecoding;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "enrol",
    description =
        "Give a site its own Kafka account, and print the part of its site file that uses it.")
public final class EnrolCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SITE",
      description = "Its name, exactly as in its site file. Enrolling again changes its password.")
  String site = "";

  @Option(
      names = "--admin",
      paramLabel = "FILE",
      required = true,
      description = "Kafka client properties of an administrator, with bootstrap.servers.")
  Path adminFile = Path.of("");

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "Where the site reaches Kafka (default: as the administrator does).")
  @Nullable String siteServers;

  @Option(names = "--revoke", description = "Remove the account instead.")
  boolean revoke;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String secret = System.getenv().getOrDefault("SHOREWATCH_SITES_SECRET", "");
    if (!revoke && secret.length() < 32) {
      throw new CannotProceed(
          "Set SHOREWATCH_SITES_SECRET to the value that the services have, which is 32 or more random characters.");
    }
    Properties properties = adminProperties();
    try (Admin admin = Admin.create(properties)) {
      var enrolment = new Enrolment(admin, site);
      if (revoke) {
        enrolment.revoke();
        System.err.println(site + " can no longer reach Kafka.");
      } else {
        String password = password();
        enrolment.grant(password);
        System.out.print(
            siteFile(
                Objects.requireNonNullElse(
                    siteServers, properties.getProperty("bootstrap.servers")),
                enrolment.user(),
                password,
                secret));
      }
    } catch (ExecutionException | KafkaException e) {
      throw new CannotProceed(
          "Kafka did not make the change: "
              + NestedExceptionUtils.getMostSpecificCause(e).getMessage());
    }
    return 0;
  }

  private Properties adminProperties() throws IOException {
    var properties = new Properties();
    properties.put("default.api.timeout.ms", "30000");
    properties.load(new StringReader(TextDecoding.decode(Files.readAllBytes(adminFile))));
    if (!properties.containsKey("bootstrap.servers")) {
      throw new CannotProceed(adminFile + " has no bootstrap.servers.");
    }
    return properties;
  }

  private String siteFile(String servers, String user, String password, String secret) {
    return """
        kafka:
          bootstrap.servers: %s
          security.protocol: SASL_SSL
          sasl.mechanism: SCRAM-SHA-512
          sasl.jaas.config: org.apache.kafka.common.security.scram.ScramLoginModule required username="%s" password="%s";
          %s: "%s"
        """
        .formatted(
            Json.write(servers),
            user,
            password,
            SiteSignatures.SITE_KEY,
            SiteSignatures.keyOf(site, secret));
  }

  private static String password() {
    byte[] bytes = new byte[24];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
