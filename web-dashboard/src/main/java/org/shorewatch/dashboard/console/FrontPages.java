package org.shorewatch.dashboard.console;

import java.util.Map;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Spring's resource handler serves no folder, and Boot's welcome page would be cached by date. */
@Component
final class FrontPages implements WebFilter {
  private static final Map<String, String> PAGES =
      Map.of(
          "/",
          "/index.html",
          "/api-docs",
          "/api-docs/index.html",
          "/api-docs/",
          "/api-docs/index.html");

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    String page = PAGES.get(exchange.getRequest().getPath().value());
    return chain.filter(
        page == null ? exchange : exchange.mutate().request(request -> request.path(page)).build());
  }
}
