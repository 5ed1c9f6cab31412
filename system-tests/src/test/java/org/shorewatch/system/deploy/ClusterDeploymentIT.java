package org.shorewatch.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.benchmarks.rig.Headland;
import org.shorewatch.embedded.EmbeddedDatabase;
import org.shorewatch.embedded.FreePort;
import org.shorewatch.messaging.Json;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.transmit.TransmitOrder;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.system.harness.Command;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestCalls;
import org.shorewatch.testing.TestServers;
import org.yaml.snakeyaml.Yaml;

/** The chart's containers as processes, on a secured broker, with enrolled sites. */
@EnabledOnOs(OS.LINUX)
class ClusterDeploymentIT {
  private static final String SITES_SECRET = "the-secret-of-the-sites-0123456789abcdef";
  private static final String TOKEN = "a-token-for-tests-only-0123456789abcdef";
  private static final int PORT = FreePort.any();

  @TempDir static Path folder;
  private static SecuredKafka kafka;
  private static EmbeddedDatabase database;
  private static Containers containers;
  private static List<String> hosts;
  private static ApiClient api;

  @BeforeAll
  static void deploy() throws Exception {
    kafka = new SecuredKafka(folder.resolve("kafka"));
    database =
        EmbeddedDatabase.start(
            folder.resolve("postgres"), FreePort.any(), TestServers.DATABASE_PASSWORD);
    Map<String, String> secret =
        Map.of(
            "service-secret",
            TestServers.SECRET,
            "sites-secret",
            SITES_SECRET,
            "database-password",
            TestServers.DATABASE_PASSWORD,
            "admin-password",
            "a password for tests",
            "kafka-jaas-config",
            SecuredKafka.PLATFORM_JAAS,
            "kafka-ca.pem",
            kafka.certificate,
            "metrics-token",
            "scrape");
    List<Deployment> deployments =
        Chart.only(
            Deployment.class,
            Chart.render(
                """
        kafka: {bootstrapServers: "%s", privateCa: true}
        database: {url: "%s", username: postgres}
        port: %d
        monitoring: {enabled: true}
        services:
          dashboard: {env: [{name: SHOREWATCH_ADMIN_TOKEN, value: %s}]}
          procedure: {env: [{name: SHOREWATCH_STATION_MMSIS, value: "002329991"}]}
        """
                    .formatted(kafka.servers(), database.jdbcUrl(), PORT, TOKEN)));
    hosts = deployments.stream().map(deployment -> deployment.getMetadata().getName()).toList();
    containers = new Containers(folder, hosts);
    for (Deployment deployment : deployments) {
      Container container = deployment.getSpec().getTemplate().getSpec().getContainers().get(0);
      containers.start(
          deployment.getMetadata().getName(),
          container.getArgs(),
          container.getEnv().stream()
              .collect(
                  Collectors.toMap(
                      EnvVar::getName,
                      variable ->
                          variable.getValue() != null
                              ? variable.getValue()
                              : secret.get(variable.getValueFrom().getSecretKeyRef().getKey()))));
    }
    for (Deployment deployment : deployments) {
      Container container = deployment.getSpec().getTemplate().getSpec().getContainers().get(0);
      for (Probe probe :
          List.of(
              container.getStartupProbe(),
              container.getLivenessProbe(),
              container.getReadinessProbe())) {
        containers.awaitProbe(
            deployment.getMetadata().getName(),
            container.getPorts().get(0).getContainerPort(),
            probe.getHttpGet().getPath());
      }
    }
    api = containers.client("watch-dashboard", PORT, TOKEN);
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable part : new AutoCloseable[] {containers, database, kafka}) {
      if (part != null) {
        part.close();
      }
    }
  }

  @Test
  void anEnrolledSiteRaisesAnAlarmAndSendsTheAcknowledgement() throws Exception {
    try (var site = new Headland("Rame Head", enrol("Rame Head"), folder.resolve("rame"))) {
      site.alert("232700001");

      String incident =
          await()
              .until(
                  () -> api.items("/api/v1/incidents?casualty=232700001"),
                  found -> !found.isEmpty())
              .get(0)
              .path("id")
              .asString();
      await().until(() -> api.get("/api/v1/alarms?state=sounding").text().contains("232700001"));
      ApiClient.Reply draft =
          await()
              .until(
                  () ->
                      api.post(
                          "/api/v1/transmissions",
                          Map.of("type", "distress-ack", "incidentId", incident)),
                  reply -> reply.status() < 300);
      api.post(
          "/api/v1/transmissions/" + draft.json().path("id").asString() + "/confirm", Map.of());

      await()
          .until(
              () ->
                  api.get("/api/v1/incidents/" + incident)
                      .json()
                      .at("/incident/state")
                      .asString()
                      .equals("acknowledged"));
      assertThat(site.transmitted()).hasSize(1);
    }
  }

  @Test
  void aSiteCannotPublishAsAnother() throws Exception {
    try (var site = new Publisher(enrol("Lizard"))) {
      sendOnceAllowed(site, "Portland", "232700002");
      sendOnceAllowed(site, "Lizard", "232700003");
    }

    await().until(() -> api.items("/api/v1/calls?from=232700003").size() == 1);
    await()
        .until(
            () ->
                api.get("/api/v1/alarms?priority=technical")
                    .text()
                    .contains("names the site 'Portland' but is not signed"));
    assertThat(api.items("/api/v1/calls?from=232700002")).isEmpty();
  }

  @Test
  void aSiteCannotForgeCallsOrOrdersAndARevokedOneCannotPublish() throws Exception {
    KafkaSettings settings = enrol("Start Point");
    var call = TestCalls.record(TestCalls.alert("232700004"), "Start Point", Instant.now());
    var order =
        new TransmitOrder(
            "forged",
            "Rame Head",
            156_525,
            "0101",
            false,
            Origin.LIVE,
            Instant.now().plusSeconds(60));
    try (var site = new Publisher(settings)) {
      sendOnceAllowed(site, "Start Point", "232700005");

      assertThatThrownBy(() -> site.sendAndWait(Topics.DSC_CALLS, call))
          .hasRootCauseInstanceOf(TopicAuthorizationException.class);
      assertThatThrownBy(() -> site.sendAndWait(Topics.DSC_URGENT, call))
          .hasRootCauseInstanceOf(TopicAuthorizationException.class);
      assertThatThrownBy(() -> site.sendAndWait(Topics.TRANSMIT_ORDERS, order))
          .hasRootCauseInstanceOf(TopicAuthorizationException.class);

      assertThat(enrolCommand("Start Point", "--revoke").status()).isZero();
      await()
          .untilAsserted(
              () ->
                  assertThatThrownBy(() -> send(site, "Start Point", "232700005"))
                      .hasRootCauseInstanceOf(TopicAuthorizationException.class));
    }
  }

  @Test
  void theServicesHaveEveryMetricThatTheRulesAndTheDashboardUse() throws Exception {
    String queries =
        Files.readString(Chart.FOLDER.resolve("monitoring/rules.yml"))
            + Files.readString(Chart.FOLDER.resolve("monitoring/grafana.json"));
    List<String> used =
        Pattern.compile("(shorewatch|jvm|process)_[a-z_]+|reader=\"[a-z-]+\"")
            .matcher(queries)
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    StringBuilder scraped = new StringBuilder();
    for (String host : hosts) {
      assertThat(containers.client(host, PORT, TOKEN).get("/actuator/prometheus").status())
          .isEqualTo(401);
      scraped.append(containers.client(host, PORT, "scrape").get("/actuator/prometheus").text());
    }

    assertThat(used)
        .hasSizeGreaterThan(8)
        .allSatisfy(name -> assertThat(scraped.toString().contains(name)).as(name).isTrue());
  }

  @Test
  void logsAreJson() throws Exception {
    assertThat(containers.log("watch-alert").lines())
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(Json.MAPPER.readTree(line).at("/service/name").asString())
                    .isEqualTo("alert-service"));
  }

  /** A new account takes a moment to reach the broker. */
  private static void sendOnceAllowed(Publisher publisher, String site, String mmsi) {
    await().ignoreExceptions().untilAsserted(() -> send(publisher, site, mmsi));
  }

  private static void send(Publisher publisher, String site, String mmsi) {
    publisher.sendAndWait(
        Topics.DSC_BURSTS,
        TestCalls.burst(TestCalls.alert(mmsi), site, Instant.now(), Origin.LIVE));
  }

  private static KafkaSettings enrol(String site) throws Exception {
    Command enrol = enrolCommand(site, "--kafka=" + kafka.servers());
    assertThat(enrol.status()).as(enrol.err()).isZero();
    Map<String, Map<String, Object>> siteFile = new Yaml().load(enrol.out());
    return kafka.trusting(new KafkaSettings(siteFile.get("kafka")));
  }

  private static Command enrolCommand(String site, String option) throws Exception {
    var properties = new Properties();
    properties.putAll(kafka.asPlatform().properties());
    try (OutputStream out = Files.newOutputStream(folder.resolve("admin.properties"))) {
      properties.store(out, null);
    }
    return Command.runWith(
        Map.of("SHOREWATCH_SITES_SECRET", SITES_SECRET),
        "enrol",
        site,
        option,
        "--admin",
        folder.resolve("admin.properties"));
  }
}
