package org.shorewatch.system.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.messaging.kafka.KafkaSettings;

/**
 * A real broker as a deployment has it: TLS under a private certificate, SCRAM, and deny by
 * default.
 */
final class SecuredKafka implements AutoCloseable {
  static final String PLATFORM_JAAS =
      "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"platform\" password=\"for-tests-only\";";

  final String certificate;
  private final EmbeddedKafka broker;

  SecuredKafka(Path folder) throws IOException, InterruptedException {
    Path keys = Files.createDirectories(folder).resolve("broker.p12");
    keytool(
        keys, "-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "san=ip:127.0.0.1");
    keytool(keys, "-exportcert", "-rfc", "-file", folder.resolve("ca.pem").toString());
    certificate = Files.readString(folder.resolve("ca.pem"));
    int[] ports = IntStream.generate(FreePort::any).distinct().limit(2).toArray();
    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "listeners",
                    "SASL_SSL://127.0.0.1:" + ports[0] + ",CONTROLLER://127.0.0.1:" + ports[1],
                "controller.quorum.voters", "1@127.0.0.1:" + ports[1],
                "listener.security.protocol.map", "SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
                "inter.broker.listener.name", "SASL_SSL",
                "sasl.enabled.mechanisms", "SCRAM-SHA-512",
                "sasl.mechanism.inter.broker.protocol", "SCRAM-SHA-512",
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config", PLATFORM_JAAS,
                "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                // Anonymous is the broker itself, on the controller's listener.
                "super.users", "User:platform;User:ANONYMOUS"));
    settings.putAll(
        Map.of(
            "ssl.keystore.location",
            keys.toString(),
            "ssl.keystore.password",
            "for-tests-only",
            "ssl.truststore.type",
            "PEM",
            "ssl.truststore.certificates",
            certificate));
    broker =
        EmbeddedKafka.start(
            folder,
            ports[0],
            settings,
            List.of(
                "--cluster-id=" + Uuid.randomUuid(),
                "--add-scram",
                "SCRAM-SHA-512=[name=platform,password=for-tests-only]"));
  }

  String servers() {
    return broker.bootstrapServers();
  }

  KafkaSettings asPlatform() {
    return trusting(
        new KafkaSettings(
            Map.of(
                "bootstrap.servers",
                servers(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                PLATFORM_JAAS)));
  }

  KafkaSettings trusting(KafkaSettings client) {
    return client
        .with("ssl.truststore.type", "PEM")
        .with("ssl.truststore.certificates", certificate);
  }

  private static void keytool(Path keys, String... arguments)
      throws IOException, InterruptedException {
    Stream<String> common =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-keystore",
            keys.toString(),
            "-storepass",
            "for-tests-only",
            "-alias",
            "broker");
    if (new ProcessBuilder(Stream.concat(common, Stream.of(arguments)).toList()).start().waitFor()
        != 0) {
      throw new IOException("keytool failed");
    }
  }

  @Override
  public void close() {
    broker.close();
  }
}
