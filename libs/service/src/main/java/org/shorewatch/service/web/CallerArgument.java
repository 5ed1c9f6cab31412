package org.shorewatch.service.web;

import org.shorewatch.service.access.Caller;
import org.springframework.core.MethodParameter;
import org.springframework.security.core.Authentication;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Fills a {@link Caller} parameter from the request's credentials, never from its content. */
final class CallerArgument implements HandlerMethodArgumentResolver {
  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.getParameterType() == Caller.class;
  }

  @Override
  public Mono<Object> resolveArgument(
      MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
    return exchange
        .<Authentication>getPrincipal()
        .<Object>mapNotNull(Authentication::getPrincipal)
        .filter(Caller.class::isInstance)
        .switchIfEmpty(Mono.error(() -> Refusal.unauthorized("Log in, or send a token.")));
  }
}
