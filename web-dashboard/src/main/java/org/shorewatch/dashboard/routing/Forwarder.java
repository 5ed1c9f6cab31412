package org.shorewatch.dashboard.routing;

import io.netty.channel.ChannelOption;
import io.netty.handler.timeout.ReadTimeoutException;
import io.netty.resolver.DefaultAddressResolverGroup;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.shorewatch.dashboard.session.Visitor;
import org.shorewatch.service.access.CallerTokens;
import org.shorewatch.service.web.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.client.reactive.ClientHttpRequest;
import org.springframework.http.client.reactive.ClientHttpResponse;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.unit.DataSize;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;
import reactor.netty.resources.ConnectionProvider;

/**
 * Passes a request to one service and streams its answer back. The service sees the front door's
 * word on who is calling, and none of the caller's own credentials.
 */
final class Forwarder implements WebHandler {
  private static final Logger log = LoggerFactory.getLogger(Forwarder.class);
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int MAX_CONNECTIONS = 1000;
  private static final List<String> REQUEST_HEADERS =
      List.of("Accept", "Content-Type", "Content-Length", "If-Match", "If-None-Match", "Range");
  private static final List<String> RESPONSE_HEADERS =
      List.of(
          "Content-Type",
          "Content-Length",
          "Content-Disposition",
          "Content-Range",
          "Accept-Ranges",
          "ETag",
          "Location",
          "Allow",
          "Retry-After");

  private final String service;
  private final String base;
  private final CallerTokens tokens;
  private final DataSize maxBody;
  private final ReactorClientHttpConnector connector;

  Forwarder(String service, URI base, CallerTokens tokens, DataSize maxBody) {
    this.service = service;
    this.base = base.toString().replaceFirst("/$", "");
    this.tokens = tokens;
    this.maxBody = maxBody;
    // A pool for each service, so that slow searches leave a connection for silencing an alarm.
    ConnectionProvider pool =
        ConnectionProvider.builder(service)
            .maxConnections(MAX_CONNECTIONS)
            .maxIdleTime(Duration.ofSeconds(30))
            .build();
    connector =
        new ReactorClientHttpConnector(
            HttpClient.create(pool)
                .resolver(DefaultAddressResolverGroup.INSTANCE)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, 3000)
                .responseTimeout(PATIENCE));
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange) {
    ServerHttpRequest request = exchange.getRequest();
    if (request.getHeaders().getContentLength() > maxBody.toBytes()) {
      return Mono.error(tooLarge());
    }
    String token = tokens.issue(Visitor.of(exchange).session().caller());
    String query = request.getURI().getRawQuery();
    URI target =
        URI.create(base + request.getURI().getRawPath() + (query == null ? "" : "?" + query));
    return connector
        .connect(request.getMethod(), target, onward -> send(request, token, onward))
        .onErrorMap(failure -> !(failure instanceof Refusal), this::unreachable)
        .flatMap(answer -> relay(answer, exchange.getResponse()));
  }

  private Mono<Void> send(ServerHttpRequest request, String token, ClientHttpRequest onward) {
    HttpHeaders headers = request.getHeaders();
    copy(REQUEST_HEADERS, headers, onward.getHeaders());
    onward.getHeaders().setBearerAuth(token);
    boolean hasBody =
        headers.getContentLength() > 0 || headers.containsHeader(HttpHeaders.TRANSFER_ENCODING);
    return hasBody ? onward.writeWith(limited(request.getBody())) : onward.setComplete();
  }

  private Flux<DataBuffer> limited(Flux<DataBuffer> body) {
    var bytes = new AtomicLong();
    return body.map(
        buffer -> {
          if (bytes.addAndGet(buffer.readableByteCount()) > maxBody.toBytes()) {
            DataBufferUtils.release(buffer);
            throw tooLarge();
          }
          return buffer;
        });
  }

  private static Mono<Void> relay(ClientHttpResponse answer, ServerHttpResponse response) {
    if (answer.getStatusCode().isSameCodeAs(HttpStatus.UNAUTHORIZED)) {
      // The caller's credentials were good. Passing this on would log a console out.
      return answer
          .getBody()
          .doOnNext(DataBufferUtils::release)
          .then(
              Mono.error(
                  new Refusal(
                      HttpStatus.BAD_GATEWAY,
                      "A service does not trust the front door. Check that they share SHOREWATCH_SECRET and that their clocks agree.")));
    }
    response.setStatusCode(answer.getStatusCode());
    copy(RESPONSE_HEADERS, answer.getHeaders(), response.getHeaders());
    return response.writeWith(answer.getBody());
  }

  private static void copy(List<String> names, HttpHeaders from, HttpHeaders to) {
    names.forEach(name -> from.getOrEmpty(name).forEach(value -> to.add(name, value)));
  }

  private Refusal tooLarge() {
    return new Refusal(
        HttpStatus.CONTENT_TOO_LARGE,
        "The body is larger than the limit of " + maxBody.toBytes() + " bytes.");
  }

  private Refusal unreachable(Throwable failure) {
    log.warn("No answer from the {} service at {}: {}", service, base, failure.toString());
    return failure instanceof ReadTimeoutException
        ? new Refusal(
            HttpStatus.GATEWAY_TIMEOUT, "The " + service + " service took too long to answer.")
        : new Refusal(
            HttpStatus.SERVICE_UNAVAILABLE,
            "The " + service + " service does not answer. Try again shortly.");
  }
}
