package org.shorewatch.system.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.shorewatch.dashboard.events.EventKind;
import org.shorewatch.messaging.Json;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes the OpenAPI document of the whole front door. Doing so here, where every service is on the
 * class path, keeps a generator out of the services' start-up and memory.
 */
final class OpenApi {
  private OpenApi() {}

  static String text() throws IOException {
    // The first pass finds the names that need their service in front.
    var trial = new Schemas(Set.of());
    document(trial);
    var schemas = new Schemas(trial.clashes);
    ObjectNode document = document(schemas);
    if (!schemas.clashes.isEmpty()) {
      throw new IllegalStateException(
          "Two types of one service have the same name: " + schemas.clashes);
    }
    var layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return Json.MAPPER.writer().with(layout).writeValueAsString(document) + "\n";
  }

  private static ObjectNode document(Schemas schemas) throws IOException {
    var document =
        (ObjectNode)
            Json.MAPPER.readTree(
                new ClassPathResource("openapi-head.json").getContentAsString(UTF_8));
    Map<String, Access> table = Access.table();
    for (Route route : Route.all()) {
      Access access =
          Objects.requireNonNull(
              table.get(route.name()), () -> "Add " + route.name() + " to " + Access.TABLE);
      document
          .withObjectProperty("paths")
          .withObjectProperty(route.path())
          .set(
              route.method().toLowerCase(Locale.ROOT),
              new Operations(schemas).describe(route, access));
    }
    ObjectNode named = document.withObject("/components/schemas");
    named.set("Events", events(schemas));
    named.setAll(schemas.named);
    return document;
  }

  private static ObjectNode events(Schemas schemas) {
    ObjectNode events =
        Schemas.node()
            .put("description", "The data of each event of the stream, by its name.")
            .put("type", "object");
    ObjectNode data = events.putObject("properties");
    ArrayNode names = events.putArray("required");
    for (EventKind kind : EventKind.values()) {
      data.set(Json.name(kind), schemas.of(kind.data(), Schemas.Use.ANSWER));
      names.add(Json.name(kind));
    }
    return events;
  }
}
