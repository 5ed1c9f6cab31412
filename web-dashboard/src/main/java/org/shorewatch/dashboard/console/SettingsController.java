package org.shorewatch.dashboard.console;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class SettingsController {
  private final MapSettings map;

  SettingsController(MapSettings map) {
    this.map = map;
  }

  @GetMapping("/api/v1/settings")
  MapSettings getSettings() {
    return map;
  }
}
