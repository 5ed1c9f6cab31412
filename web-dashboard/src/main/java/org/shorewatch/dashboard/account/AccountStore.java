package org.shorewatch.dashboard.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorewatch.service.access.Role;
import org.shorewatch.service.database.SqlTime;
import org.shorewatch.service.web.Cursor;
import org.shorewatch.service.web.Page;
import org.shorewatch.service.web.PageRequest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Users and tokens in the database. Change them only inside {@link Directory#change}. */
@Component
final class AccountStore {
  private final JdbcClient jdbc;

  AccountStore(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  long version() {
    return jdbc.sql("select version from accounts_version").query(Long.class).single();
  }

  void raiseVersionAbove(long floor) {
    jdbc.sql("update accounts_version set version = greatest(version, ?) + 1")
        .param(floor)
        .update();
  }

  Accounts load(Instant now) {
    // The version is read first: if a change slips in between, the next refresh loads again.
    long version = version();
    List<Account> users = jdbc.sql("select * from users").query((row, n) -> account(row)).list();
    List<Map.Entry<String, Token>> tokens =
        jdbc.sql(
                "select * from tokens where revoked_at is null and (expires_at is null or expires_at > ?)")
            .param(SqlTime.of(now))
            .query((row, n) -> Map.entry(row.getString("digest"), token(row)))
            .list();
    return new Accounts(
        version,
        users.stream().collect(Collectors.toUnmodifiableMap(Account::id, user -> user)),
        tokens.stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  Account save(Account user) {
    delete(user);
    jdbc.sql("insert into users values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
        .params(
            user.id(),
            user.name(),
            user.rights().role().name(),
            user.rights().mayTransmit(),
            user.disabled())
        .param(user.passwordHash())
        .param(user.externalId())
        .param(user.sessionEpoch())
        .param(user.keptSession())
        .param(SqlTime.of(user.createdAt()))
        .update();
    return user;
  }

  void delete(Account user) {
    jdbc.sql("delete from users where id = ?").param(user.id()).update();
  }

  /** False if the secret is known already, even as that of a revoked token. */
  boolean add(Token token, String digest) {
    Instant expiresAt = token.expiresAt();
    return jdbc.sql(
                "insert into tokens values (?, ?, ?, ?, ?, ?, ?, ?) on conflict (digest) do nothing")
            .params(token.id(), digest, token.name(), token.role().name(), token.mayTransmit())
            .param(token.createdBy())
            .param(SqlTime.of(token.createdAt()))
            .param(expiresAt == null ? null : SqlTime.of(expiresAt))
            .update()
        > 0;
  }

  Optional<Token> revoke(String id, Instant now) {
    return jdbc.sql(
            "update tokens set revoked_at = coalesce(revoked_at, ?) where id = ? returning *")
        .params(SqlTime.of(now), id)
        .query((row, n) -> token(row))
        .optional();
  }

  Page<Token> tokens(PageRequest request) {
    return request.page(
        jdbc.sql(
                "select * from tokens where (created_at, id) < (?, ?) order by created_at desc, id desc limit ?")
            .params(SqlTime.of(request.after().at()), request.after().id(), request.rowsToFetch())
            .query((row, n) -> token(row))
            .list(),
        token -> new Cursor(token.createdAt(), token.id()));
  }

  private static Account account(ResultSet row) throws SQLException {
    return new Account(
        row.getString("id"),
        row.getString("name"),
        new Rights(Role.valueOf(row.getString("role")), row.getBoolean("may_transmit")),
        row.getBoolean("disabled"),
        row.getString("password_hash"),
        row.getString("external_id"),
        row.getInt("session_epoch"),
        row.getString("kept_session"),
        row.getTimestamp("created_at").toInstant());
  }

  private static Token token(ResultSet row) throws SQLException {
    return new Token(
        row.getString("id"),
        row.getString("name"),
        Role.valueOf(row.getString("role")),
        row.getBoolean("may_transmit"),
        row.getString("created_by"),
        row.getTimestamp("created_at").toInstant(),
        instant(row.getTimestamp("expires_at")),
        instant(row.getTimestamp("revoked_at")));
  }

  private static @Nullable Instant instant(@Nullable Timestamp time) {
    return time == null ? null : time.toInstant();
  }
}
