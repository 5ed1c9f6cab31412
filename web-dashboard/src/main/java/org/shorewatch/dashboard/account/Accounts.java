package org.shorewatch.dashboard.account;

import java.util.Map;
import java.util.Optional;
import org.shorewatch.service.access.Role;

/**
 * Everyone who may come in, at one moment.
 *
 * @param users by id
 * @param tokens those neither revoked nor expired at that moment, by the digest of their secret
 */
public record Accounts(long version, Map<String, Account> users, Map<String, Token> tokens) {
  // Together they keep the sealed copy within one Kafka record.
  static final int MAX_USERS = 1000;
  static final int MAX_TOKENS = 200;

  public Optional<Account> named(String name) {
    String wanted = Names.tidy(name);
    return users.values().stream().filter(user -> user.name().equalsIgnoreCase(wanted)).findAny();
  }

  Optional<Account> withExternalId(String externalId) {
    return users.values().stream().filter(user -> externalId.equals(user.externalId())).findAny();
  }

  /** Someone can still get in and put things right if the OpenID provider fails. */
  boolean hasLocalAdministratorBesides(Account other) {
    return users.values().stream()
        .anyMatch(user -> !user.id().equals(other.id()) && isLocalAdministrator(user));
  }

  static boolean isLocalAdministrator(Account user) {
    return user.source() == Source.LOCAL
        && !user.disabled()
        && user.rights().role() == Role.ADMINISTRATOR;
  }
}
