package org.shorewatch.dashboard.account;

import java.time.Clock;
import org.shorewatch.dashboard.secret.Secrets;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.database.Schema;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.stereotype.Component;

/** Gives a new platform a way in. There is no default password. */
@Component
final class FirstAdministrator {
  private static final String NAME = "admin";
  private static final int MIN_TOKEN_CHARACTERS = 32;

  /**
   * The first credentials.
   *
   * @param password of the user {@code admin}, used only while there is no user
   * @param token an administrator's token; it replaces the one that was set before
   */
  @ConfigurationProperties("shorewatch.admin")
  record Settings(@DefaultValue("") String password, @DefaultValue("") String token) {
    Settings {
      if (!password.isEmpty() && !Passwords.isAllowed(password)) {
        throw new IllegalArgumentException(
            "shorewatch.admin.password must have at least %d characters and at most %d bytes"
                .formatted(Passwords.MIN_CHARACTERS, Passwords.MAX_BYTES));
      }
      token = token.strip();
      if (!token.isEmpty() && token.length() < MIN_TOKEN_CHARACTERS) {
        throw new IllegalArgumentException(
            "shorewatch.admin.token must have at least "
                + MIN_TOKEN_CHARACTERS
                + " random characters");
      }
    }

    @Override
    public String toString() {
      return "the first administrator's secrets";
    }
  }

  private final Settings settings;
  private final Directory directory;
  private final AccountStore store;
  private final Clock clock;

  FirstAdministrator(
      Settings settings, Directory directory, AccountStore store, Schema schema, Clock clock) {
    this.settings = settings;
    this.directory = directory;
    this.store = store;
    this.clock = clock;
    schema.whenMigrated(this::ensure);
  }

  private void ensure() {
    boolean generated = settings.password().isEmpty();
    String password = generated ? Secrets.random(10) : settings.password();
    boolean created =
        directory.changeNow(
            accounts -> {
              ensureToken(accounts);
              if (accounts.users().isEmpty()) {
                store.save(
                    Account.local(NAME, Rights.ALL, Passwords.hash(password), clock.instant()));
              }
              return accounts.users().isEmpty();
            });
    if (created && generated) {
      System.out.println(
          "The first user is " + NAME + ", with this password, shown once: " + password);
    }
  }

  private void ensureToken(Accounts accounts) {
    var token =
        new Token(
            Secrets.random(8), NAME, Role.ADMINISTRATOR, true, null, clock.instant(), null, null);
    if (!settings.token().isEmpty() && store.add(token, Secrets.digest(settings.token()))) {
      accounts.tokens().values().stream()
          .filter(earlier -> earlier.createdBy() == null)
          .forEach(earlier -> store.revoke(earlier.id(), clock.instant()));
    }
  }
}
