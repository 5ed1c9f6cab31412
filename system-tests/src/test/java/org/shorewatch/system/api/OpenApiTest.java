package org.shorewatch.system.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.shorewatch.messaging.Json;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
  private static final Path DOCUMENT = Path.of("../web-dashboard/src/main/resources/openapi.json");

  @Test
  void checkedInDocumentIsCurrent() throws IOException {
    String current = OpenApi.text();
    if (Boolean.getBoolean("openapi.refresh")) {
      Files.writeString(DOCUMENT, current);
    }

    assertThat(Files.readString(DOCUMENT))
        .withFailMessage("The API has changed. Run scripts/refresh-openapi and commit the result.")
        .isEqualTo(current);
  }

  @Test
  void operationIdsAreUnique() {
    assertThat(Route.all()).map(route -> route.handler().getName()).doesNotHaveDuplicates();
  }

  @Test
  void nullnessAndEnumsAreThoseOfTheJson() throws IOException {
    JsonNode schemas = Json.MAPPER.readTree(OpenApi.text()).at("/components/schemas");

    assertThat(schemas.at("/CallRecord/properties/id/type")).hasToString("\"string\"");
    assertThat(schemas.at("/CallRecord/properties/from/type")).hasToString("[\"string\",\"null\"]");
    assertThat(schemas.at("/CallRecord/properties/symbols/items/type"))
        .hasToString("[\"integer\",\"null\"]");
    assertThat(schemas.at("/CallRecord/required").toString()).contains("\"from\"");
    assertThat(schemas.at("/NewTokenRequest/required")).hasToString("[\"name\",\"role\"]");
    assertThat(schemas.at("/AlarmPriority/enum").toString()).contains("\"search-and-rescue\"");
  }
}
