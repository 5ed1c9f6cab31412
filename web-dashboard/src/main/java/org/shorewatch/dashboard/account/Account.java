package org.shorewatch.dashboard.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorewatch.dashboard.secret.Secrets;
import org.shorewatch.service.access.Caller;

/**
 * A person. It has either a password or the id that an OpenID provider knows it by.
 *
 * @param id never reused, so a deleted user's sessions do not pass to a namesake
 * @param sessionEpoch raising it ends every session but {@code keptSession}
 */
public record Account(
    String id,
    String name,
    Rights rights,
    boolean disabled,
    @Nullable String passwordHash,
    @Nullable String externalId,
    int sessionEpoch,
    @Nullable String keptSession,
    Instant createdAt) {

  static Account local(String name, Rights rights, String passwordHash, Instant now) {
    return new Account(Secrets.random(8), name, rights, false, passwordHash, null, 0, null, now);
  }

  static Account external(String name, Rights rights, String externalId, Instant now) {
    return new Account(Secrets.random(8), name, rights, false, null, externalId, 0, null, now);
  }

  public Caller caller() {
    return rights.heldBy(name);
  }

  public Source source() {
    return externalId == null ? Source.LOCAL : Source.OIDC;
  }

  public boolean honours(String sessionId, int epoch) {
    // A later epoch than this one comes from an instance that has newer accounts.
    return !disabled && (epoch >= sessionEpoch || sessionId.equals(keptSession));
  }

  Account as(String newName, Rights newRights) {
    return new Account(
        id,
        newName,
        newRights,
        disabled,
        passwordHash,
        externalId,
        sessionEpoch,
        keptSession,
        createdAt);
  }

  /** Enabling a user again brings back no session. */
  Account withDisabled(boolean now) {
    return now == disabled
        ? this
        : new Account(
            id, name, rights, now, passwordHash, externalId, sessionEpoch + 1, null, createdAt);
  }

  Account withPassword(String hash, @Nullable String sessionToKeep) {
    return new Account(
        id, name, rights, disabled, hash, null, sessionEpoch + 1, sessionToKeep, createdAt);
  }
}
