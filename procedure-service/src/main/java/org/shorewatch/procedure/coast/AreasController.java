package org.shorewatch.procedure.coast;

import org.jspecify.annotations.Nullable;
import org.shorewatch.messaging.Json;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
final class AreasController {
  private final AreaStore store;

  AreasController(AreaStore store) {
    this.store = store;
  }

  @GetMapping("/api/v1/areas")
  JsonNode getAreas() {
    return Json.MAPPER.readTree(store.geoJson());
  }

  @PutMapping("/api/v1/areas")
  JsonNode replaceAreas(@RequestBody(required = false) byte @Nullable [] file, Caller caller) {
    caller.require(Role.ADMINISTRATOR);
    String geoJson;
    try {
      geoJson = GeoJson.text(file == null ? new byte[0] : file);
      Areas.parse(geoJson);
    } catch (IllegalArgumentException e) {
      throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, e.getMessage() + ".");
    }
    store.replace(geoJson);
    return getAreas();
  }
}
