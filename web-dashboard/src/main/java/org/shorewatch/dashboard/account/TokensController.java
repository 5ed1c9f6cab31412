package org.shorewatch.dashboard.account;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.audit.Audited;
import org.shorewatch.dashboard.secret.Secrets;
import org.shorewatch.service.access.Caller;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Bodies;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;

@RestController
final class TokensController {
  record NewToken(
      String name, Role role, @Nullable Boolean mayTransmit, @Nullable Instant expiresAt) {}

  /** Only a digest of the secret is kept, so it cannot be shown again. */
  record IssuedToken(Token token, String secret) {}

  private final Directory directory;
  private final AccountStore store;
  private final Clock clock;

  TokensController(Directory directory, AccountStore store, Clock clock) {
    this.directory = directory;
    this.store = store;
    this.clock = clock;
  }

  @GetMapping("/api/v1/tokens")
  Page<Token> listTokens(
      @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
    return store.tokens(PageRequest.of(cursor, limit));
  }

  @PostMapping("/api/v1/tokens")
  @ResponseStatus(HttpStatus.CREATED)
  IssuedToken issueToken(@RequestBody NewToken body, Caller caller, ServerWebExchange exchange) {
    Bodies.complete(body);
    var rights = new Rights(body.role(), requireNonNullElse(body.mayTransmit(), false));
    Instant now = clock.instant();
    var token =
        new Token(
            Secrets.random(8),
            Names.checked(body.name()),
            rights.role(),
            rights.mayTransmit(),
            caller.name(),
            now,
            body.expiresAt(),
            null);
    if (!token.worksAt(now)) {
      throw Refusal.badParameter("expiresAt", "must be in the future");
    }
    // The prefix lets a secret scanner find a token that has leaked.
    String secret = "swt_" + Secrets.random(24);
    directory.change(
        accounts -> {
          if (accounts.tokens().size() >= Accounts.MAX_TOKENS) {
            throw Refusal.conflict(
                "At most " + Accounts.MAX_TOKENS + " tokens can be in use. Revoke one first.");
          }
          return store.add(token, Secrets.digest(secret));
        });
    Audited.note(
        exchange, "Issued token " + token.id() + " for " + token.name() + ": " + rights.inWords());
    return new IssuedToken(token, secret);
  }

  @DeleteMapping("/api/v1/tokens/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void revokeToken(@PathVariable String id, ServerWebExchange exchange) {
    Token token =
        directory.change(
            accounts ->
                store.revoke(id, clock.instant()).orElseThrow(() -> Refusal.notFound("token")));
    Audited.note(exchange, "Revoked the token for " + token.name());
  }
}
