package org.shorewatch.dashboard.session;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.shorewatch.dashboard.account.Account;
import org.shorewatch.dashboard.account.Directory;
import org.shorewatch.dashboard.account.Source;
import org.shorewatch.dashboard.audit.Audited;
import org.shorewatch.dashboard.secret.Secrets;
import org.shorewatch.service.ServiceSettings;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;

/** Begins, recognises and ends sessions. It works from memory, alike at every instance. */
@Component
public final class Sessions {
  private static final String BEARER = "Bearer ";

  private final Directory directory;
  private final Logouts logouts;
  private final Clock clock;
  private final SealedCookie<Pass> cookie;

  Sessions(Directory directory, Logouts logouts, ServiceSettings settings, Clock clock) {
    this.directory = directory;
    this.logouts = logouts;
    this.clock = clock;
    cookie = new SealedCookie<>(settings.secret(), "session", Pass.class, Pass.LIFE, "Strict");
  }

  public boolean isReady() {
    return directory.isKnown() && logouts.areKnown();
  }

  /** Not a 401, which would tell a console that its session is over. */
  public void requireReady() {
    if (!isReady()) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "Shorewatch is still loading its users. Try again shortly.");
    }
  }

  /** Who sent the request, going by its token or else by its cookie, which is renewed. */
  public Optional<Visitor> recognise(ServerWebExchange exchange) {
    String authorization = exchange.getRequest().getHeaders().getFirst(HttpHeaders.AUTHORIZATION);
    if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      String digest = Secrets.digest(authorization.substring(BEARER.length()).strip());
      return Visitor.ifStanding(digest, () -> standingOfToken(digest));
    }
    Instant now = clock.instant();
    return cookie
        .read(exchange)
        .filter(pass -> !pass.hasLapsed(now))
        .flatMap(
            pass -> {
              Optional<Visitor> visitor =
                  Visitor.ifStanding(pass.sessionId(), () -> standingOf(pass));
              if (visitor.isPresent() && pass.isDueForRenewal(now)) {
                cookie.write(exchange, pass.renewed(now));
              }
              return visitor;
            });
  }

  public Session begin(Account user, ServerWebExchange exchange) {
    Pass pass = Pass.issue(user, clock.instant());
    cookie.write(exchange, pass);
    Audited.by(exchange, user.name());
    Audited.note(exchange, "Logged in");
    return Session.of(user.caller(), user.source(), pass.csrfToken());
  }

  void end(Visitor visitor, ServerWebExchange exchange) {
    logouts.add(visitor.id());
    cookie.clear(exchange);
    Audited.note(exchange, "Logged out");
  }

  /** Age plays no part, so that a session never lapses under an open stream. */
  private Optional<Session> standingOf(Pass pass) {
    return Optional.ofNullable(directory.accounts().users().get(pass.userId()))
        .filter(
            user ->
                user.honours(pass.sessionId(), pass.epoch()) && !logouts.include(pass.sessionId()))
        .map(user -> Session.of(user.caller(), user.source(), pass.csrfToken()));
  }

  private Optional<Session> standingOfToken(String digest) {
    return Optional.ofNullable(directory.accounts().tokens().get(digest))
        .filter(token -> token.worksAt(clock.instant()))
        .map(token -> Session.of(token.caller(), Source.TOKEN, null));
  }
}
