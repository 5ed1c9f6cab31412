package org.shorewatch.dashboard.oidc;

import java.net.URI;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

@RestController
final class SignOnController {
  /** {@code singleSignOn} is the provider's label, if there is one. */
  record LoginOptions(@Nullable String singleSignOn) {}

  private final Scheduler threads = Schedulers.newBoundedElastic(8, 200, "sign-on", 60, true);
  private final OidcSettings settings;
  private final SingleSignOn signOn;

  SignOnController(OidcSettings settings, SingleSignOn signOn) {
    this.settings = settings;
    this.signOn = signOn;
  }

  @GetMapping("/auth/options")
  LoginOptions getLoginOptions() {
    return new LoginOptions(settings.isOn() ? settings.label() : null);
  }

  @GetMapping("/auth/oidc")
  @ResponseStatus(HttpStatus.SEE_OTHER)
  Mono<ResponseEntity<Void>> beginSingleSignOn(ServerWebExchange exchange) {
    return redirect(() -> signOn.begin(exchange));
  }

  @GetMapping(SingleSignOn.CALLBACK)
  @ResponseStatus(HttpStatus.SEE_OTHER)
  Mono<ResponseEntity<Void>> finishSingleSignOn(
      @RequestParam @Nullable String code,
      @RequestParam @Nullable String state,
      ServerWebExchange exchange) {
    return redirect(() -> signOn.finish(code, state, exchange));
  }

  /** On threads of its own, so that a provider which hangs cannot hold up a local login. */
  private Mono<ResponseEntity<Void>> redirect(Callable<URI> step) {
    if (!settings.isOn()) {
      throw Refusal.notFound("single sign-on provider");
    }
    return Mono.fromCallable(step)
        .subscribeOn(threads)
        .map(next -> ResponseEntity.status(HttpStatus.SEE_OTHER).location(next).build());
  }
}
