package org.shorewatch.dashboard.gate;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shorewatch.dashboard.audit.Audited;
import org.shorewatch.dashboard.limit.Limits;
import org.shorewatch.dashboard.limit.Peer;
import org.shorewatch.dashboard.limit.Throttle;
import org.shorewatch.dashboard.secret.Secrets;
import org.shorewatch.dashboard.session.Sessions;
import org.shorewatch.dashboard.session.Visitor;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Mono;

/** Finds out who calls the API, holds them to the request rate, and turns away forged writes. */
final class Admission implements WebFilter {
  private static final PathPattern GUARDED =
      PathPatternParser.defaultInstance.parse("/{area:api|auth}/**");
  private static final String LOGIN = "POST /api/v1/session";

  /** What a console needs in order to sound an alarm and to silence it. */
  private static final Pattern NEVER_LIMITED =
      Pattern.compile("GET /api/v1/(events|session)|POST /api/v1/alarms/[^/]+/silence");

  private final Sessions sessions;
  private final Throttle rate;

  Admission(Sessions sessions, Limits limits, Clock clock) {
    this.sessions = sessions;
    rate =
        new Throttle(
            limits.requestBurst(),
            Duration.ofSeconds(1).dividedBy(limits.requestsPerSecond()),
            "The limit is " + limits.requestsPerSecond() + " requests a second",
            clock);
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    ServerHttpRequest request = exchange.getRequest();
    if (!GUARDED.matches(request.getPath())) {
      return chain.filter(exchange);
    }
    sessions.requireReady();
    String route = request.getMethod() + " " + request.getPath();
    Optional<Visitor> known = route.equals(LOGIN) ? Optional.empty() : sessions.recognise(exchange);
    if (!NEVER_LIMITED.matcher(route).matches()) {
      rate.take(known.map(Visitor::id).orElseGet(() -> Peer.address(exchange)));
    }
    if (known.isEmpty()) {
      return chain.filter(exchange);
    }
    Visitor visitor = known.get();
    visitor.attachTo(exchange);
    Audited.by(exchange, visitor.session().name());
    refuseForgery(request, visitor);
    return chain
        .filter(exchange)
        .contextWrite(
            ReactiveSecurityContextHolder.withAuthentication(
                visitor.session().caller().authentication()));
  }

  /** A browser sends the cookie of its own accord, but only our own pages can learn the token. */
  private static void refuseForgery(ServerHttpRequest request, Visitor visitor) {
    String expected = visitor.session().csrfToken();
    boolean reads =
        HttpMethod.GET.equals(request.getMethod()) || HttpMethod.HEAD.equals(request.getMethod());
    if (expected != null
        && !reads
        && !Secrets.match(expected, request.getHeaders().getFirst("X-CSRF-Token"))) {
      throw Refusal.forbidden(
          "Send the session's csrfToken in the X-CSRF-Token header, or reload the page.");
    }
  }
}
