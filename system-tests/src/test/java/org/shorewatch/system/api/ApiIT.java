package org.shorewatch.system.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.shorewatch.launcher.platform.Services;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.navtex.NavtexText;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.protocol.radio.Origin;
import org.shorewatch.service.ServiceApplication;
import org.shorewatch.testing.ApiClient;
import org.shorewatch.testing.TestCalls;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds the running services to the access table, the OpenAPI document and the examples. */
class ApiIT {
  private static RunningServices services;
  private static ApiClient api;
  private static JsonNode document;

  @BeforeAll
  static void startAndHearSomeTraffic(@TempDir Path folder) throws Exception {
    services = new RunningServices(folder);
    api = services.admin();
    document = api.get("/api/v1/openapi.json").json();
    Publisher kafka = services.publisher();
    Instant now = Instant.now();
    kafka.sendAndWait(
        Topics.DSC_BURSTS,
        TestCalls.burst(TestCalls.alert("232999001"), "North", now, Origin.REPLAYED));
    kafka.sendAndWait(
        Topics.RECEIVER_STATUS,
        ReceiverStatus.working("North", "ch70", 156525, Origin.LIVE, now, null, null, false));
    kafka.sendAndWait(
        Topics.NAVTEX_TEXTS,
        new NavtexText(
            "1",
            "North",
            "518",
            518,
            Origin.REPLAYED,
            now,
            "EA01",
            "WRECK IN 50-10N 003-20W.",
            true));
    for (String list : List.of("calls", "alarms", "incidents", "receivers", "navtex/messages")) {
      await(list).until(() -> !api.items("/api/v1/" + list).isEmpty());
    }
  }

  @AfterAll
  static void stop() throws Exception {
    services.close();
  }

  @Test
  void tableAndDocumentListExactlyTheRoutesThatAreServed() throws Exception {
    List<String> documented = new ArrayList<>();
    document
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods
                    .propertyNames()
                    .forEach(
                        method -> documented.add(method.toUpperCase(Locale.ROOT) + " " + path)));

    assertThat(services.routes())
        .containsExactlyInAnyOrderElementsOf(Access.table().keySet())
        .containsExactlyInAnyOrderElementsOf(documented);
  }

  @TestFactory
  Stream<DynamicTest> eachRouteAdmitsWhomTheTableSays() throws Exception {
    Map<String, Access> table = Access.table();
    var walk = new AccessWalk(services);
    return Route.all().stream()
        .map(
            route ->
                dynamicTest(
                    route.name(),
                    () ->
                        assertThat(walk.departures(route, table.get(route.name())))
                            .as(route.name())
                            .isEmpty()));
  }

  @Test
  void onlyHealthIsOpenAmongTheManagementRoutes() throws Exception {
    for (ServiceApplication service : Services.all()) {
      var anonymous = new ApiClient(services.addressOf(service.name()), "");
      assertThat(anonymous.get("/actuator/health/liveness").json().propertyNames())
          .containsExactly("status");
      for (String closed : List.of("prometheus", "env", "heapdump")) {
        assertThat(anonymous.get("/actuator/" + closed).status())
            .as(service.name() + " " + closed)
            .isIn(401, 404);
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> answersFitTheirSchemas() throws Exception {
    Map<String, String> requests = new TreeMap<>();
    document.path("paths").propertyNames().stream()
        .filter(path -> !path.contains("{") && !schemaOf(path).isMissingNode())
        .forEach(path -> requests.put(path, path));
    requests.put("/api/v1/registers/lookup", "/api/v1/registers/lookup?mmsi=232999001");
    for (String list : List.of("/api/v1/calls", "/api/v1/alarms", "/api/v1/incidents")) {
      requests.put(list + "/{id}", list + "/" + api.items(list).get(0).path("id").asString());
    }
    return requests.keySet().stream()
        .map(path -> dynamicTest(path, () -> assertFits(api.get(requests.get(path)), path)));
  }

  @Test
  void examplesPrintWhatThePageShows(@TempDir Path scratch) throws Exception {
    assumeTrue(
        new ProcessBuilder("bash", "-c", "command -v curl && command -v jq").start().waitFor() == 0,
        "The examples need curl and jq");

    CurlExamples.of(Path.of("../docs/api.md")).check(api, scratch);
  }

  private static JsonNode schemaOf(String path) {
    return document
        .path("paths")
        .path(path)
        .at("/get/responses/200/content/application~1json/schema");
  }

  /** The published document lets a record gain fields. Here, a field that it lacks is a fault. */
  private static void assertFits(ApiClient.Reply reply, String path) {
    ObjectNode schema = (ObjectNode) schemaOf(path).deepCopy();
    schema.set("components", document.path("components").deepCopy());
    for (JsonNode type : schema.at("/components/schemas")) {
      ((ObjectNode) type).put("additionalProperties", false);
    }

    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(reply.json()))
        .as(path)
        .isEmpty();
  }
}
