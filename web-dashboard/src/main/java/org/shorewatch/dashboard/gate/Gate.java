package org.shorewatch.dashboard.gate;

import java.time.Clock;
import org.shorewatch.dashboard.console.MapSettings;
import org.shorewatch.dashboard.limit.Limits;
import org.shorewatch.dashboard.session.Sessions;
import org.shorewatch.dashboard.session.Visitor;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Problems;
import org.shorewatch.service.web.Refusal;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.web.server.SecurityWebFiltersOrder;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.context.NoOpServerSecurityContextRepository;
import org.springframework.security.web.server.firewall.ServerExchangeRejectedHandler;
import org.springframework.security.web.server.header.ReferrerPolicyServerHttpHeadersWriter.ReferrerPolicy;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Mono;

/** Who may reach what. A service behind the door checks again, and may ask for more. */
@Configuration(proxyBeanMethods = false)
class Gate {
  private static final PathPattern ADMINISTRATION =
      PathPatternParser.defaultInstance.parse("/api/v1/{area:users|tokens|audit}/**");

  @Bean
  SecurityWebFilterChain frontDoor(
      ServerHttpSecurity http, Sessions sessions, Limits limits, MapSettings map, Clock clock) {
    // Admission checks the CSRF token. Spring's filter would read the bodies that we pass on.
    return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
        .logout(ServerHttpSecurity.LogoutSpec::disable)
        .requestCache(ServerHttpSecurity.RequestCacheSpec::disable)
        .securityContextRepository(NoOpServerSecurityContextRepository.getInstance())
        .addFilterAt(new Admission(sessions, limits, clock), SecurityWebFiltersOrder.AUTHENTICATION)
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(contentPolicy(map)))
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.STRICT_ORIGIN)))
        .authorizeExchange(
            rules ->
                rules
                    .pathMatchers(HttpMethod.POST, "/api/v1/session")
                    .permitAll()
                    .pathMatchers("/api/v1/session/**")
                    .hasAuthority(Role.VIEWER.name())
                    .pathMatchers(ADMINISTRATION.getPatternString())
                    .hasAuthority(Role.ADMINISTRATOR.name())
                    .pathMatchers(HttpMethod.GET, "/api/**")
                    .hasAuthority(Role.VIEWER.name())
                    .pathMatchers("/api/**")
                    .hasAuthority(Role.OPERATOR.name())
                    // The console's files, single sign-on and health.
                    .anyExchange()
                    .permitAll())
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint(
                        (exchange, failure) ->
                            Problems.write(
                                exchange,
                                Refusal.unauthorized("Log in, or send a token that is in force.")))
                    .accessDeniedHandler((exchange, failure) -> refuseRole(exchange)))
        .build();
  }

  @Bean
  ServerExchangeRejectedHandler oddRequests() {
    return (exchange, rejection) ->
        Problems.write(
            exchange,
            new Refusal(
                HttpStatus.BAD_REQUEST,
                "The request has an unusual method, header or path. A path cannot hold '..', '//', ';' or an escaped '/', '.' or '%'."));
  }

  private static Mono<Void> refuseRole(ServerWebExchange exchange) {
    boolean administration = ADMINISTRATION.matches(exchange.getRequest().getPath());
    return Problems.write(
        exchange,
        Refusal.forbidden(
            "This needs the %s role, which %s does not have."
                .formatted(
                    administration ? "administrator" : "operator",
                    Visitor.of(exchange).session().name())));
  }

  /** MapLibre runs in a worker, and makes images from blobs. */
  private static String contentPolicy(MapSettings map) {
    String tiles = map.tileOrigin().map(origin -> " " + origin).orElse("");
    return String.join(
        "; ",
        "default-src 'self'",
        "img-src 'self' data: blob:" + tiles,
        "connect-src 'self'" + tiles,
        "font-src 'self' data:",
        "media-src 'self' blob:",
        "worker-src 'self' blob:",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
        "frame-ancestors 'none'");
  }
}
