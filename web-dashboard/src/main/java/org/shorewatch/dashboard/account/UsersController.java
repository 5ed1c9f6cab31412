package org.shorewatch.dashboard.account;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.audit.Audited;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.web.Bodies;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;

@RestController
final class UsersController {
  record User(
      String name,
      Role role,
      boolean mayTransmit,
      boolean disabled,
      Source source,
      Instant createdAt) {
    static User of(Account user) {
      Rights rights = user.rights();
      return new User(
          user.name(),
          rights.role(),
          rights.mayTransmit(),
          user.disabled(),
          user.source(),
          user.createdAt());
    }
  }

  record NewUser(String name, String password, Role role, @Nullable Boolean mayTransmit) {}

  /** What is left out stays as it is. */
  record UserChange(
      @Nullable Role role,
      @Nullable Boolean mayTransmit,
      @Nullable Boolean disabled,
      @Nullable String password) {
    Rights applyTo(Rights before) {
      Role newRole = requireNonNullElse(role, before.role());
      return new Rights(
          newRole, requireNonNullElse(mayTransmit, before.mayTransmit() && newRole != Role.VIEWER));
    }
  }

  private final Users users;
  private final Directory directory;

  UsersController(Users users, Directory directory) {
    this.users = users;
    this.directory = directory;
  }

  @GetMapping("/api/v1/users")
  Page<User> listUsers() {
    return Page.whole(
        directory.accounts().users().values().stream()
            .map(User::of)
            .sorted(Comparator.comparing(User::createdAt).reversed())
            .toList());
  }

  @PostMapping("/api/v1/users")
  @ResponseStatus(HttpStatus.CREATED)
  User addUser(@RequestBody NewUser body, ServerWebExchange exchange) {
    Bodies.complete(body);
    Account user =
        users.add(
            body.name(),
            body.password(),
            new Rights(body.role(), requireNonNullElse(body.mayTransmit(), false)));
    Audited.note(exchange, "Added " + user.name() + ": " + user.rights().inWords());
    return User.of(user);
  }

  @PatchMapping("/api/v1/users/{name}")
  User changeUser(
      @PathVariable String name, @RequestBody UserChange body, ServerWebExchange exchange) {
    String hash = body.password() == null ? null : Passwords.hash(body.password());
    Account user = users.change(name, before -> changed(before, body, hash));
    Audited.note(
        exchange,
        "Now "
            + user.rights().inWords()
            + (user.disabled() ? ", disabled" : "")
            + (hash == null ? "" : ", with a new password"));
    return User.of(user);
  }

  @DeleteMapping("/api/v1/users/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void deleteUser(@PathVariable String name) {
    users.remove(name);
  }

  private static Account changed(Account before, UserChange change, @Nullable String hash) {
    Rights rights = change.applyTo(before.rights());
    if (before.source() == Source.OIDC && (hash != null || !rights.equals(before.rights()))) {
      throw Refusal.conflict("The single sign-on provider sets this user's password and rights.");
    }
    Account after =
        before
            .as(before.name(), rights)
            .withDisabled(requireNonNullElse(change.disabled(), before.disabled()));
    return hash == null ? after : after.withPassword(hash, null);
  }
}
