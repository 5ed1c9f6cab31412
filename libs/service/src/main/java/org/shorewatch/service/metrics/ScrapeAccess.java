package org.shorewatch.service.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import org.shorewatch.service.web.Problems;
import org.shorewatch.service.web.Refusal;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.server.MatcherSecurityWebFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatchers;
import org.springframework.web.server.WebFilter;

/** Metrics take a token of their own, which opens nothing else. Without one they are closed. */
@Configuration(proxyBeanMethods = false)
public class ScrapeAccess {
  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  SecurityWebFilterChain scrapersOnly(@Value("${shorewatch.metrics.token:}") String token) {
    byte[] expected = ("Bearer " + token).getBytes(UTF_8);
    WebFilter check =
        (exchange, chain) -> {
          String given =
              String.valueOf(
                  exchange.getRequest().getHeaders().getFirst(HttpHeaders.AUTHORIZATION));
          return !token.isEmpty() && MessageDigest.isEqual(expected, given.getBytes(UTF_8))
              ? chain.filter(exchange)
              : Problems.write(exchange, Refusal.unauthorized("Send the metrics token."));
        };
    return new MatcherSecurityWebFilterChain(
        ServerWebExchangeMatchers.pathMatchers("/actuator/prometheus"), java.util.List.of(check));
  }
}
