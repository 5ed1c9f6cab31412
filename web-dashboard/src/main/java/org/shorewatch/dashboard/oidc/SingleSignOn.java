package org.shorewatch.dashboard.oidc;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.account.Account;
import org.shorewatch.dashboard.account.Rights;
import org.shorewatch.dashboard.account.Users;
import org.shorewatch.dashboard.audit.Audited;
import org.shorewatch.dashboard.secret.Secrets;
import org.shorewatch.dashboard.session.SealedCookie;
import org.shorewatch.dashboard.session.Sessions;
import org.shorewatch.messaging.kafka.TryAgain;
import org.shorewatch.service.ServiceSettings;
import org.shorewatch.service.web.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;

/** Turns a provider's word into a session. Each step answers where the browser goes next. */
@Component
final class SingleSignOn {
  static final String CALLBACK = "/auth/oidc/callback";
  private static final Logger log = LoggerFactory.getLogger(SingleSignOn.class);

  private final OidcSettings settings;
  private final Users users;
  private final Sessions sessions;
  private final Clock clock;
  private final SealedCookie<Attempt> cookie;

  SingleSignOn(
      OidcSettings settings, Users users, Sessions sessions, ServiceSettings service, Clock clock) {
    this.settings = settings;
    this.users = users;
    this.sessions = sessions;
    this.clock = clock;
    // Lax, because the browser comes back from the provider's site.
    cookie = new SealedCookie<>(service.secret(), "sign-on", Attempt.class, Attempt.LIFE, "Lax");
  }

  URI begin(ServerWebExchange exchange) {
    Attempt attempt =
        Attempt.begin(exchange.getRequest().getURI().resolve(CALLBACK), clock.instant());
    try {
      URI page = new Provider(settings).loginPage(attempt);
      cookie.write(exchange, attempt);
      return page;
    } catch (IOException e) {
      log.warn("The OpenID provider {} cannot be used: {}", settings.issuer(), e.toString());
      return loginError("provider");
    }
  }

  URI finish(@Nullable String code, @Nullable String state, ServerWebExchange exchange) {
    Optional<Attempt> attempt =
        cookie
            .read(exchange)
            .filter(
                begun ->
                    Secrets.match(begun.state(), state)
                        && clock.instant().isBefore(begun.expiresAt()));
    if (attempt.isEmpty()) {
      return loginError("expired");
    }
    cookie.clear(exchange);
    if (code == null || code.isBlank()) {
      return refuse(exchange, "provider", "the provider gave no code");
    }
    try {
      return admit(new Provider(settings).redeem(code, attempt.get()), exchange);
    } catch (IOException | TryAgain e) {
      log.warn("A sign-on through {} failed: {}", settings.issuer(), e.toString());
      return refuse(exchange, "provider", String.valueOf(e.getMessage()));
    } catch (Refusal e) {
      return refuse(
          exchange,
          e.getStatusCode() == HttpStatus.CONFLICT ? "name-taken" : "provider",
          String.valueOf(e.getBody().getDetail()));
    }
  }

  private URI admit(Map<String, Object> claims, ServerWebExchange exchange) throws IOException {
    // A name can change or pass to someone else; only issuer and subject identify a person.
    String externalId = Secrets.digest(settings.issuer() + " " + claims.get("sub"));
    if (!(claim(claims, settings.nameClaim()) instanceof String name)) {
      throw new IOException("the ID token has no claim " + settings.nameClaim());
    }
    Object groups = claim(claims, settings.groupsClaim());
    Optional<Rights> rights =
        settings.rightsOf(
            groups instanceof List<?> list ? list : groups == null ? List.of() : List.of(groups));
    if (rights.isEmpty()) {
      users.disown(externalId);
      return refuse(exchange, "no-role", name + " is in no group that gives a role");
    }
    Account user = users.vouchedFor(externalId, name, rights.get());
    if (user.disabled()) {
      return refuse(exchange, "disabled", name + " is disabled");
    }
    sessions.begin(user, exchange);
    return URI.create("/");
  }

  /** A claim's own name may hold dots, as a URL does. */
  private static @Nullable Object claim(Map<?, ?> claims, String path) {
    int dot = path.indexOf('.');
    if (!claims.containsKey(path)
        && dot > 0
        && claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner) {
      return claim(inner, path.substring(dot + 1));
    }
    return claims.get(path);
  }

  private static URI refuse(ServerWebExchange exchange, String code, String why) {
    Audited.note(exchange, "Failed single sign-on: " + why);
    return loginError(code);
  }

  private static URI loginError(String code) {
    return URI.create("/?login-error=" + code);
  }
}
