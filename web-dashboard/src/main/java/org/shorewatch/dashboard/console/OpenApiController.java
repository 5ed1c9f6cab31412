package org.shorewatch.dashboard.console;

import java.io.IOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The document is made at development time, by {@code scripts/refresh-openapi}. */
@RestController
final class OpenApiController {
  @GetMapping(path = "/api/v1/openapi.json", produces = MediaType.APPLICATION_JSON_VALUE)
  byte[] getOpenApiDocument() throws IOException {
    return new ClassPathResource("openapi.json").getContentAsByteArray();
  }
}
