package org.shorewatch.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.benchmarks.rig.Http;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.EmbeddedKafka;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.embedded.Relay;
import org.shorewatch.launcher.platform.Services;
import org.shorewatch.messaging.Json;
import org.shorewatch.testing.TestServers;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/**
 * The compose file's demo profile as processes; the embedded servers stand in for its two other
 * images.
 */
@EnabledOnOs(OS.LINUX)
class ComposeIT {
  private static final String PASSWORD = "a password for tests";

  @Test
  void theDemoProfileRaisesAnAlarm(@TempDir Path folder) throws Exception {
    JsonNode services = config().path("services");
    int kafkaPort = FreePort.any();
    try (var containers = new Containers(folder, List.copyOf(services.propertyNames()));
        var kafka = EmbeddedKafka.start(folder.resolve("kafka"), kafkaPort);
        var database =
            EmbeddedDatabase.start(
                folder.resolve("postgres"),
                FreePort.any(),
                services.at("/postgres/environment/POSTGRES_PASSWORD").asString());
        var toKafka =
            new Relay(
                new InetSocketAddress(InetAddress.getByName(containers.addressOf("kafka")), 9092),
                List.of(Relay.loopback(kafkaPort)));
        var toDatabase =
            new Relay(
                new InetSocketAddress(
                    InetAddress.getByName(containers.addressOf("postgres")), 5432),
                List.of(Relay.loopback(database.port())))) {
      try (containers) {
        for (String name : services.propertyNames()) {
          JsonNode service = services.path(name);
          if (service.path("image").asString().equals("shorewatch")) {
            Map<String, String> variables = new HashMap<>();
            service
                .path("environment")
                .forEachEntry((variable, value) -> variables.put(variable, value.asString()));
            // The one path in a container's own file system.
            containers.start(
                name,
                service
                    .path("command")
                    .valueStream()
                    .map(word -> word.asString().replace("/tmp/", folder + "/"))
                    .toList(),
                variables);
          }
        }
        Services.names()
            .forEach(name -> containers.awaitProbe(name, 8080, "/actuator/health/readiness"));

        List<String> healthCheck =
            services
                .at("/alert/healthcheck/test")
                .valueStream()
                .skip(1)
                .map(word -> word.asString().replace("127.0.0.1", containers.addressOf("alert")))
                .toList();
        assertThat(new ProcessBuilder(healthCheck).start().waitFor()).isZero();
        Http console =
            Http.loggedIn(containers.client("dashboard", 8080, "").base(), "admin", PASSWORD);
        await()
            .until(
                () ->
                    !console.all("/api/v1/alarms?priority=distress").isEmpty()
                        && !console.all("/api/v1/incidents?origin=simulated").isEmpty());
      }
    }
  }

  private static JsonNode config() throws Exception {
    var builder =
        new ProcessBuilder(
            "sh",
            "-c",
            "if command -v docker-compose >/dev/null; then c=docker-compose; elif docker compose version >/dev/null 2>&1; then c='docker compose'; else exit 127; fi;"
                + " $c -f ../docker-compose.yml --profile demo config");
    builder
        .environment()
        .putAll(
            Map.of(
                "SHOREWATCH_SECRET",
                TestServers.SECRET,
                "POSTGRES_PASSWORD",
                "for-tests-only",
                "SHOREWATCH_ADMIN_PASSWORD",
                PASSWORD));
    Process compose = builder.start();
    String yaml = new String(compose.getInputStream().readAllBytes(), UTF_8);
    assumeTrue(
        compose.waitFor() != 127, "Docker Compose is not installed, so its file is not tested");
    assertThat(compose.exitValue())
        .as(new String(compose.getErrorStream().readAllBytes(), UTF_8))
        .isZero();
    return Json.MAPPER.valueToTree(new Yaml().load(yaml));
  }
}
