package org.shorewatch.service.access;

import org.shorewatch.service.web.Problems;
import org.shorewatch.service.web.Refusal;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.ServerAuthenticationEntryPoint;
import org.springframework.security.web.server.context.NoOpServerSecurityContextRepository;
import reactor.core.publisher.Mono;

/**
 * Access to a service's own port: any role may read and an operator may write. A controller asks
 * {@link Caller} for more than that.
 */
@Configuration(proxyBeanMethods = false)
public class BehindFrontDoor {
  @Bean
  SecurityWebFilterChain callersOnly(ServerHttpSecurity http, CallerTokens tokens) {
    ServerAuthenticationEntryPoint anonymous =
        (exchange, failure) ->
            Problems.write(
                exchange,
                Refusal.unauthorized("This service takes requests only through the front door."));
    return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
        .logout(ServerHttpSecurity.LogoutSpec::disable)
        .requestCache(ServerHttpSecurity.RequestCacheSpec::disable)
        .securityContextRepository(NoOpServerSecurityContextRepository.getInstance())
        .authorizeExchange(
            rules ->
                rules
                    .pathMatchers("/actuator/health/**")
                    .permitAll()
                    .pathMatchers(HttpMethod.GET)
                    .hasAuthority(Role.VIEWER.name())
                    .anyExchange()
                    .hasAuthority(Role.OPERATOR.name()))
        .oauth2ResourceServer(
            bearer ->
                bearer
                    .authenticationEntryPoint(anonymous)
                    .jwt(
                        jwt ->
                            jwt.jwtDecoder(tokens.decoder())
                                .jwtAuthenticationConverter(
                                    token ->
                                        Mono.just(CallerTokens.callerOf(token).authentication()))))
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint(anonymous)
                    .accessDeniedHandler(
                        (exchange, failure) ->
                            Problems.write(
                                exchange, Refusal.forbidden("This needs the operator role."))))
        .build();
  }
}
