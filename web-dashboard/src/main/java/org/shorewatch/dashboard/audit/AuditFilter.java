package org.shorewatch.dashboard.audit;

import java.time.Clock;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.limit.Peer;
import org.shorewatch.messaging.access.AuditRecord;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Records every write and download by a known caller, whichever service answers and whether or not
 * it is allowed. A new route is therefore audited without anyone having to remember.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class AuditFilter implements WebFilter {
  private static final Set<HttpMethod> READS =
      Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

  private final AuditQueue queue;
  private final Clock clock;

  AuditFilter(AuditQueue queue, Clock clock) {
    this.queue = queue;
    this.clock = clock;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    Instant at = clock.instant();
    var recorded = new AtomicBoolean();
    exchange
        .getResponse()
        .beforeCommit(
            () ->
                Mono.fromRunnable(
                    () -> record(exchange, at, exchange.getResponse().getStatusCode(), recorded)));
    return chain.filter(exchange).doOnCancel(() -> record(exchange, at, null, recorded));
  }

  private void record(
      ServerWebExchange exchange,
      Instant at,
      @Nullable HttpStatusCode status,
      AtomicBoolean recorded) {
    // A request over the rate did nothing, and recording it would let a caller fill the disk.
    if (isAction(exchange)
        && !HttpStatus.TOO_MANY_REQUESTS.equals(status)
        && !recorded.getAndSet(true)) {
      ServerHttpRequest request = exchange.getRequest();
      String path = request.getPath().value();
      // Outside the API, a query holds the codes of a single sign-on.
      String query = path.startsWith("/api/") ? request.getURI().getRawQuery() : null;
      queue.add(
          new AuditRecord(
              UUID.randomUUID().toString(),
              at,
              Audited.actorOf(exchange),
              Peer.address(exchange),
              request.getMethod().name(),
              query == null ? path : path + "?" + query,
              status == null ? null : status.value(),
              Audited.noteOf(exchange)));
    }
  }

  private static boolean isAction(ServerWebExchange exchange) {
    String disposition =
        exchange.getResponse().getHeaders().getFirst(HttpHeaders.CONTENT_DISPOSITION);
    boolean download = disposition != null && disposition.startsWith("attachment");
    return Audited.noteOf(exchange) != null
        || (Audited.actorOf(exchange) != null
            && (download || !READS.contains(exchange.getRequest().getMethod())));
  }
}
