package org.shorewatch.dashboard.session;

import java.time.Clock;
import java.util.Optional;
import org.shorewatch.dashboard.account.Account;
import org.shorewatch.dashboard.account.Directory;
import org.shorewatch.dashboard.account.Passwords;
import org.shorewatch.dashboard.account.Source;
import org.shorewatch.dashboard.account.Users;
import org.shorewatch.dashboard.audit.Audited;
import org.shorewatch.dashboard.limit.Peer;
import org.shorewatch.service.web.Bodies;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;

@RestController
final class SessionController {
  record Login(String name, String password) {}

  record PasswordChange(String current, String password) {}

  private final Sessions sessions;
  private final Directory directory;
  private final Users users;
  private final LoginThrottle throttle;

  SessionController(Sessions sessions, Directory directory, Users users, Clock clock) {
    this.sessions = sessions;
    this.directory = directory;
    this.users = users;
    this.throttle = new LoginThrottle(clock);
  }

  /** JSON only, which a form on another site cannot send. */
  @PostMapping(path = "/api/v1/session", consumes = MediaType.APPLICATION_JSON_VALUE)
  Session logIn(@RequestBody Login body, ServerWebExchange exchange) {
    Bodies.complete(body);
    Optional<Account> user = directory.accounts().named(body.name());
    // An unknown name is not recorded: it may be a password typed in the wrong box.
    Audited.note(exchange, "Failed login as " + user.map(Account::name).orElse("an unknown user"));
    String hash = user.filter(known -> !known.disabled()).map(Account::passwordHash).orElse(null);
    if (!throttle.attempt(
        body.name(), Peer.address(exchange), () -> Passwords.match(body.password(), hash))) {
      throw Refusal.unauthorized("The name or the password is wrong.");
    }
    return sessions.begin(user.orElseThrow(), exchange);
  }

  @GetMapping("/api/v1/session")
  Session getSession(ServerWebExchange exchange) {
    return Visitor.of(exchange).session();
  }

  @DeleteMapping("/api/v1/session")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void logOut(ServerWebExchange exchange) {
    Visitor visitor = Visitor.of(exchange);
    if (visitor.session().source() == Source.TOKEN) {
      throw Refusal.conflict("A token has no session to end. An administrator can revoke it.");
    }
    sessions.end(visitor, exchange);
  }

  @PutMapping("/api/v1/session/password")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void changePassword(@RequestBody PasswordChange body, ServerWebExchange exchange) {
    Bodies.complete(body);
    Visitor visitor = Visitor.of(exchange);
    Account user =
        directory
            .accounts()
            .named(visitor.session().name())
            .filter(known -> known.source() == Source.LOCAL)
            .orElseThrow(
                () ->
                    Refusal.conflict("You did not log in with a password that Shorewatch keeps."));
    if (!throttle.attempt(
        user.name(),
        Peer.address(exchange),
        () -> Passwords.match(body.current(), user.passwordHash()))) {
      throw Refusal.badParameter("current", "is not your password");
    }
    users.changeOwnPassword(user, body.password(), visitor.id());
    Audited.note(exchange, "Changed their own password");
  }
}
