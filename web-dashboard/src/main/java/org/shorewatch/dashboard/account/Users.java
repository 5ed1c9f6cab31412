package org.shorewatch.dashboard.account;

import java.time.Clock;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.shorewatch.service.web.Refusal;
import org.springframework.stereotype.Component;

/** The rules for adding, changing and removing people. */
@Component
public final class Users {
  private final Directory directory;
  private final AccountStore store;
  private final Clock clock;

  Users(Directory directory, AccountStore store, Clock clock) {
    this.directory = directory;
    this.store = store;
    this.clock = clock;
  }

  Account add(String name, String password, Rights rights) {
    Account user =
        Account.local(Names.checked(name), rights, Passwords.hash(password), clock.instant());
    return directory.change(accounts -> save(accounts, user));
  }

  Account change(String name, UnaryOperator<Account> edit) {
    return directory.change(
        accounts -> {
          Account before = find(accounts, name);
          Account after = edit.apply(before);
          if (!Accounts.isLocalAdministrator(after)) {
            requireAnotherAdministrator(accounts, before);
          }
          return store.save(after);
        });
  }

  Account remove(String name) {
    return directory.change(
        accounts -> {
          Account user = find(accounts, name);
          requireAnotherAdministrator(accounts, user);
          store.delete(user);
          return user;
        });
  }

  /** Ends the user's other sessions. */
  public void changeOwnPassword(Account user, String password, String sessionId) {
    String hash = Passwords.hash(password);
    change(user.name(), latest -> latest.withPassword(hash, sessionId));
  }

  /**
   * The account of someone an OpenID provider vouches for, made or brought up to date. It needs no
   * database if nothing has changed.
   */
  public Account vouchedFor(String externalId, String givenName, Rights rights) {
    String name = Names.checked(givenName);
    Optional<Account> known = directory.accounts().withExternalId(externalId);
    if (known.isPresent() && known.get().equals(known.get().as(name, rights))) {
      return known.get();
    }
    return directory.change(
        accounts ->
            save(
                accounts,
                accounts
                    .withExternalId(externalId)
                    .map(user -> user.as(name, rights))
                    .orElseGet(() -> Account.external(name, rights, externalId, clock.instant()))));
  }

  /** Ends the sessions of someone to whom the provider no longer gives any role. */
  public void disown(String externalId) {
    directory
        .accounts()
        .withExternalId(externalId)
        .filter(user -> !user.disabled())
        .ifPresent(user -> remove(user.name()));
  }

  private Account save(Accounts accounts, Account user) {
    if (accounts.named(user.name()).filter(other -> !other.id().equals(user.id())).isPresent()) {
      throw Refusal.conflict("There is already a user named " + user.name() + ".");
    }
    if (!accounts.users().containsKey(user.id()) && accounts.users().size() >= Accounts.MAX_USERS) {
      throw Refusal.conflict(
          "There can be at most " + Accounts.MAX_USERS + " users. Delete one first.");
    }
    return store.save(user);
  }

  private static Account find(Accounts accounts, String name) {
    return accounts.named(name).orElseThrow(() -> Refusal.notFound("user"));
  }

  private static void requireAnotherAdministrator(Accounts accounts, Account leaving) {
    if (Accounts.isLocalAdministrator(leaving) && !accounts.hasLocalAdministratorBesides(leaving)) {
      throw Refusal.conflict(
          leaving.name() + " is the last administrator with a password. Add another first.");
    }
  }
}
