package org.shorewatch.dashboard.routing;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorewatch.dashboard.limit.Limits;
import org.shorewatch.service.access.CallerTokens;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;

/** Which service answers which part of {@code /api/v1}. */
@Configuration(proxyBeanMethods = false)
class Routes {
  /** A prefix also takes its exports, such as {@code calls.csv}. */
  private static final Map<String, List<String>> PREFIXES =
      Map.of(
          "decoder", List.of("calls"),
          "procedure", List.of("incidents", "transmissions", "station", "registers", "areas"),
          "navtex", List.of("navtex"),
          "alert", List.of("alarms", "receivers", "services", "outputs"));

  @Bean
  HandlerMapping serviceRoutes(Environment settings, CallerTokens tokens, Limits limits) {
    Map<String, Forwarder> handlers = new HashMap<>();
    PREFIXES.forEach(
        (service, prefixes) -> {
          URI base = settings.getRequiredProperty("shorewatch.services." + service, URI.class);
          var forwarder = new Forwarder(service, base, tokens, limits.bodySize());
          for (String prefix : prefixes) {
            handlers.put("/api/v1/" + prefix + "/**", forwarder);
            handlers.put("/api/v1/" + prefix + ".*", forwarder);
          }
        });
    // After the front door's own controllers, and before the console's files.
    return new SimpleUrlHandlerMapping(handlers, 1);
  }
}
